package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.Mat;

/**
 * A = RQ for an m×n matrix.
 *
 * @param r m×n, with its triangle in the last columns: zero below the diagonal that ends in its last entry
 * @param q n×n and orthogonal
 */
public record Rq(DMatrixRMaj r, DMatrixRMaj q) {
    /** Factors A, as the QR decomposition of its reflection in the antidiagonal. */
    public static Rq of(DMatrixRMaj a) {
        var qr = Mat.of(Blocks.antiTranspose(a)).qr();
        var r = Dense.zeros(a.numCols, a.numRows);
        Blocks.setBlock(r, 0, 0, qr.r().toReal());
        return new Rq(Blocks.antiTranspose(r), Blocks.antiTranspose(qr.fullQ().toReal()));
    }
}
