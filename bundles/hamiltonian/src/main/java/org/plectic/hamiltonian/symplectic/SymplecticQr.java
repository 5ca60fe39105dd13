package org.plectic.hamiltonian.symplectic;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;

/** The symplectic QR decomposition: the blocked form of Benner and Kressner's algorithm 4. */
public final class SymplecticQr {
    private SymplecticQr() {}

    /**
     * The first k columns of the orthogonal symplectic factor of a 2n×k matrix, k ≤ n. They span an isotropic subspace,
     * which is close to the span of X if that is nearly isotropic.
     */
    public static DMatrixRMaj isotropicBasis(DMatrixRMaj x, RowKernels kernels) {
        return ReflectorBlock.leadingColumns(reflectors(x, kernels), x.numRows / 2, x.numCols, kernels);
    }

    /** [X, −JX]: the whole of an orthogonal symplectic matrix, if X is its first n columns. */
    public static DMatrixRMaj completed(DMatrixRMaj leading) {
        int n = leading.numRows / 2;
        return Blocks.beside(
                leading, Blocks.stacked(Dense.negated(Blocks.rows(leading, n, 2 * n)), Blocks.rows(leading, 0, n)));
    }

    private static List<Reflector> reflectors(DMatrixRMaj x, RowKernels kernels) {
        double[][] columns = Interleaved.columnsOf(x);
        var all = new ArrayList<Reflector>();
        for (int from = 0; from < columns.length; from += ReflectorBlock.SIZE) {
            int to = Math.min(columns.length, from + ReflectorBlock.SIZE);
            for (int j = from; j < to; j++) {
                var e = new Reflector(columns[j], j, 0, x.numRows / 2, kernels);
                all.add(e);
                for (int k = j + 1; k < to; k++) {
                    e.applyTo(columns[k], kernels);
                }
            }
            new ReflectorBlock(all.subList(from, to), kernels).applyTo(columns, new Span(to, columns.length));
        }
        return all;
    }
}
