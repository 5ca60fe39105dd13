package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;

/**
 * A = RQ for an m×n matrix.
 *
 * @param r m×n, with its triangle in the last columns: zero below the diagonal that ends in its last entry
 * @param q n×n and orthogonal
 */
public record Rq(DMatrixRMaj r, DMatrixRMaj q) {
    /** Factors A, as the QR decomposition of its reflection in the antidiagonal. */
    public static Rq of(DMatrixRMaj a) {
        var qr = Qr.of(Blocks.antiTranspose(a));
        var r = Dense.zeros(a.numCols, a.numRows);
        Blocks.setBlock(r, 0, 0, qr.r());
        return new Rq(Blocks.antiTranspose(r), Blocks.antiTranspose(qr.fullQ()));
    }
}
