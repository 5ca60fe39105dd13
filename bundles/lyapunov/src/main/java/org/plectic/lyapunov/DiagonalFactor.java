package org.plectic.lyapunov;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.diag;

import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.QrFactors;

/** The U, M and N of a {@link TriangularFactor} for one stable diagonal block S with T = I, and a B that is not 0. */
record DiagonalFactor(Mat u, Mat m, Mat n) {
    static DiagonalFactor ofReal(Mat s, Mat b) {
        double u = b.norm() / Math.sqrt(-2 * s.get(0, 0));
        return new DiagonalFactor(diag(u), s, b.times(1 / u));
    }

    /**
     * With τ = −trace S and δ = √det S, the Cayley-Hamilton theorem gives X = FFᵀ for F = [B, adj(S)B/δ]/√(2τ). Then
     * SF = F[−τ δ; −δ 0], and F = U[V₁ V₂] with orthonormal rows gives M and N however ill-conditioned U is.
     */
    static DiagonalFactor ofPair(Mat s, Mat b) {
        double size = s.maxAbs();
        Mat adjugate = Mat.of(new double[][] {{s.get(1, 1), -s.get(0, 1)}, {-s.get(1, 0), s.get(0, 0)}})
                .times(1 / size);
        double root = Math.sqrt(adjugate.get(0, 0) * adjugate.get(1, 1) - adjugate.get(0, 1) * adjugate.get(1, 0));
        double tau = -(s.get(0, 0) + s.get(1, 1));
        // With its two rows exchanged, F has the upper triangular U as the transposed R of a QR decomposition.
        int[] exchanged = {1, 0};
        QrFactors qr =
                beside(b, adjugate.times(b).times(1 / root)).rows(exchanged).t().qr();
        Mat v = qr.thinQ().t().rows(exchanged);
        Mat v1 = v.columns(0, b.columns());
        Mat v2 = v.columns(b.columns(), 2 * b.columns());
        return new DiagonalFactor(
                qr.r().t().select(exchanged, exchanged).times(1 / Math.sqrt(2 * tau)),
                v1.times(v1.t()).times(-tau).plus(v1.times(v2.t()).skew().times(2 * root * size)),
                v1.times(Math.sqrt(2 * tau)));
    }
}
