package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

/**
 * What a solution leaves of a linear matrix equation.
 *
 * @param matrix the sum of the equation's terms
 * @param scale the sum of their norms
 */
record Residual(DMatrixRMaj matrix, double scale) {
    static Residual of(DMatrixRMaj first, DMatrixRMaj second, DMatrixRMaj constant) {
        var sum = Dense.plus(first, second);
        CommonOps_DDRM.addEquals(sum, constant);
        return new Residual(sum, Norms.frobenius(first) + Norms.frobenius(second) + Norms.frobenius(constant));
    }

    /** Of a Lyapunov equation at X. */
    static Residual at(DMatrixRMaj a, @Nullable DMatrixRMaj e, DMatrixRMaj q, boolean discrete, DMatrixRMaj x) {
        if (discrete) {
            return of(Dense.outerCongruence(a, x), Dense.negated(e == null ? x : Dense.outerCongruence(e, x)), q);
        }
        var term = e == null ? Dense.times(a, x) : Dense.timesTranspose(Dense.times(a, x), e);
        return of(term, Dense.transpose(term), q);
    }

    /** Of a Lyapunov equation at X = ZZᵀ. */
    static Residual atFactor(DMatrixRMaj a, @Nullable DMatrixRMaj e, DMatrixRMaj q, boolean discrete, DMatrixRMaj z) {
        var az = Dense.times(a, z);
        var ez = e == null ? z : Dense.times(e, z);
        if (discrete) {
            return of(Dense.outerGram(az), Dense.negated(Dense.outerGram(ez)), q);
        }
        var term = Dense.timesTranspose(az, ez);
        return of(term, Dense.transpose(term), q);
    }

    double relative() {
        return scale == 0 ? 0 : Norms.frobenius(matrix) / scale;
    }
}
