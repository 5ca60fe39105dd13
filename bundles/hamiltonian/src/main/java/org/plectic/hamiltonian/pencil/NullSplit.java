package org.plectic.hamiltonian.pencil;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.algebra.Mat;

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
    static NullSplit of(Mat m, int[] kernel) {
        Mat identity = eye(m.rows());
        int r = kernel.length / 2;
        if (r == 0) {
            return new NullSplit(identity.toReal(), identity.toReal(), 0);
        }
        int[] half = Arrays.copyOf(kernel, r);
        Mat orthogonalToImage = m.select(kernel, half).qr().fullQ().columns(r, 2 * r);
        Mat ofU = identity.columns(kernel).times(orthogonalToImage);
        Mat ofV = identity.columns(half);
        return new NullSplit(complete(ofU, m.times(ofV)), complete(ofV, m.times(ofU)), r);
    }

    /** The transposed basis that starts with the null vectors and ends, backwards, with the image of the other side's. */
    private static DMatrixRMaj complete(Mat nullVectors, Mat image) {
        int r = nullVectors.columns();
        Mat q = beside(nullVectors, image).qr().fullQ();
        int[] backwards = IntStream.range(0, r).map(j -> 2 * r - 1 - j).toArray();
        return beside(nullVectors, q.columns(2 * r, q.columns()), q.columns(backwards))
                .t()
                .toReal();
    }

    /** The rows of Uᵀ or Vᵀ that belong to the finite eigenvalues. */
    DMatrixRMaj middle(DMatrixRMaj transposed) {
        return Blocks.rows(transposed, margin, transposed.numRows - margin);
    }
}
