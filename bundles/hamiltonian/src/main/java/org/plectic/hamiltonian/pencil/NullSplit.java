package org.plectic.hamiltonian.pencil;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Qr;

/**
 * Orthogonal U and V that set the 2r infinite eigenvalues of a real even pencil of index 1 aside, without an inverse.
 *
 * <p>The first r columns of each lie in the kernel of N, and F·UᵀMV is triangular in its first r columns and last r rows.
 *
 * @param uTransposed Uᵀ
 * @param vTransposed Vᵀ
 * @param margin r
 */
record NullSplit(DMatrixRMaj uTransposed, DMatrixRMaj vTransposed, int margin) {
    /** Takes the coordinates that span the kernel of N, on which M is nonsingular. */
    static NullSplit of(DMatrixRMaj m, int[] kernel) {
        DMatrixRMaj identity = Dense.identity(m.numRows);
        int r = kernel.length / 2;
        if (r == 0) {
            return new NullSplit(identity, identity, 0);
        }
        int[] half = Arrays.copyOf(kernel, r);
        DMatrixRMaj orthogonalToImage =
                Blocks.columns(Qr.of(Blocks.select(m, kernel, half)).fullQ(), r, 2 * r);
        DMatrixRMaj ofU = Dense.times(Blocks.selectColumns(identity, kernel), orthogonalToImage);
        DMatrixRMaj ofV = Blocks.selectColumns(identity, half);
        return new NullSplit(complete(ofU, Dense.times(m, ofV)), complete(ofV, Dense.times(m, ofU)), r);
    }

    /** The transposed basis that starts with the null vectors and ends, backwards, with the image of the other side's. */
    private static DMatrixRMaj complete(DMatrixRMaj nullVectors, DMatrixRMaj image) {
        int r = nullVectors.numCols;
        DMatrixRMaj q = Qr.of(Blocks.beside(nullVectors, image)).fullQ();
        return Dense.transpose(Blocks.beside(
                nullVectors, Blocks.columns(q, 2 * r, q.numCols), Blocks.reverseColumns(Blocks.columns(q, r, 2 * r))));
    }

    /** The rows of Uᵀ or Vᵀ that belong to the finite eigenvalues. */
    DMatrixRMaj middle(DMatrixRMaj transposed) {
        return Blocks.rows(transposed, margin, transposed.numRows - margin);
    }
}
