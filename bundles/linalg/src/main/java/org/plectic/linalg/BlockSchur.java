package org.plectic.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;

/**
 * A real Schur form that is computed for each irreducible diagonal block of the permuted matrix on its own. A modal or
 * cascaded model then costs little, and an eigenvalue suffers only from the rounding in its own block.
 *
 * @param schur the decomposition of the whole matrix
 * @param blockNorms for each eigenvalue, the Frobenius norm of the block that it belongs to
 */
public record BlockSchur(RealSchur schur, double[] blockNorms) {
    /** Decomposes a square matrix, which is not scaled. */
    public static BlockSchur of(DMatrixRMaj a) {
        int n = a.numRows;
        var norms = new double[n];
        int[][] blocks = StrongComponents.of(a).members();
        if (blocks.length <= 1) {
            Arrays.fill(norms, Norms.frobenius(a));
            return new BlockSchur(irreducible(a), norms);
        }
        int[] order = Arrays.stream(blocks).flatMapToInt(Arrays::stream).toArray();
        var t = Blocks.select(a, order, order);
        var q = Dense.zeros(n, n);
        var eigenvalues = new ArrayList<Complex>(n);
        for (int[] members : blocks) {
            int from = eigenvalues.size();
            int to = from + members.length;
            var block = Blocks.block(t, from, to, from, to);
            var part = irreducible(block);
            Arrays.fill(norms, from, to, Norms.frobenius(block));
            Blocks.setBlock(q, from, from, part.q());
            Blocks.setBlock(t, from, from, part.t());
            if (members.length > 1) {
                rotateCouplings(t, part.q(), from, to);
            }
            eigenvalues.addAll(part.eigenvalues());
        }
        var vectors = Blocks.selectRows(q, Blocks.inversePermutation(order));
        return new BlockSchur(new RealSchur(t, vectors, List.copyOf(eigenvalues)), norms);
    }

    private static RealSchur irreducible(DMatrixRMaj a) {
        if (a.numRows == 1) {
            return new RealSchur(a.copy(), Dense.identity(1), List.of(Complex.real(a.get(0))));
        }
        if (!Dense.isSymmetric(a)) {
            return RealSchur.of(a);
        }
        var eigen = Mat.of(a).symmetricEigen();
        var values = Arrays.stream(eigen.values()).mapToObj(Complex::real).toList();
        return new RealSchur(Dense.diagonal(eigen.values()), eigen.vectors().toReal(), values);
    }

    private static void rotateCouplings(DMatrixRMaj t, DMatrixRMaj q, int from, int to) {
        var above = Blocks.block(t, 0, from, from, to);
        if (Norms.maxAbs(above) != 0) {
            Blocks.setBlock(t, 0, from, Dense.times(above, q));
        }
        var right = Blocks.block(t, from, to, to, t.numCols);
        if (Norms.maxAbs(right) != 0) {
            Blocks.setBlock(t, from, to, Dense.transposeTimes(q, right));
        }
    }
}
