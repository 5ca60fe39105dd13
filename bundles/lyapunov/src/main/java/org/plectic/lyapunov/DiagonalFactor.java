package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;

/** The U, M and N of a {@link TriangularFactor} for one stable diagonal block S with T = I, and a B that is not 0. */
record DiagonalFactor(DMatrixRMaj u, DMatrixRMaj m, DMatrixRMaj n) {
    static DiagonalFactor ofReal(DMatrixRMaj s, DMatrixRMaj b) {
        double u = Norms.frobenius(b) / Math.sqrt(-2 * s.get(0));
        return new DiagonalFactor(Dense.diagonal(u), s, Dense.scaled(1 / u, b));
    }

    /**
     * With τ = −trace S and δ = √det S, the Cayley-Hamilton theorem gives X = FFᵀ for F = [B, adj(S)B/δ]/√(2τ). Then
     * SF = F[−τ δ; −δ 0], and F = U[V₁ V₂] with orthonormal rows gives M and N however ill-conditioned U is.
     */
    static DiagonalFactor ofPair(DMatrixRMaj s, DMatrixRMaj b) {
        double size = Norms.maxAbs(s);
        DMatrixRMaj adjugate = Dense.scaled(
                1 / size, Blocks.fromRows(new double[] {s.get(3), -s.get(1)}, new double[] {-s.get(2), s.get(0)}));
        double root = Math.sqrt(adjugate.get(0) * adjugate.get(3) - adjugate.get(1) * adjugate.get(2));
        double tau = -(s.get(0) + s.get(3));
        var qr = Qr.of(Blocks.antiTranspose(Blocks.beside(b, Dense.scaled(1 / root, Dense.times(adjugate, b)))));
        DMatrixRMaj v = Blocks.antiTranspose(qr.thinQ());
        DMatrixRMaj v1 = Blocks.columns(v, 0, b.numCols);
        DMatrixRMaj v2 = Blocks.columns(v, b.numCols, 2 * b.numCols);
        DMatrixRMaj turning = Dense.skewPart(Dense.timesTranspose(v1, v2));
        return new DiagonalFactor(
                Dense.scaled(1 / Math.sqrt(2 * tau), Blocks.antiTranspose(qr.r())),
                Dense.combination(-tau, Dense.outerGram(v1), 2 * root * size, turning),
                Dense.scaled(Math.sqrt(2 * tau), v1));
    }
}
