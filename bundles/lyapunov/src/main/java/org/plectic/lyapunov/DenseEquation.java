package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

/**
 * The matrices of a Lyapunov equation, dense.
 *
 * @param e null for the identity
 * @param constant Q
 */
record DenseEquation(DMatrixRMaj a, @Nullable DMatrixRMaj e, DMatrixRMaj constant, boolean discrete)
        implements Refined.Equation {
    static DenseEquation of(LyapunovEquation problem) {
        return new DenseEquation(
                problem.a().dense(),
                problem.e().map(Matrix::dense).orElse(null),
                problem.b()
                        .map(b -> Dense.outerGram(b.dense()))
                        .orElseGet(() -> problem.q().dense()),
                problem.isDiscrete());
    }

    @Override
    public String title() {
        return "Lyapunov equation";
    }

    @Override
    public double norm() {
        double normA = Norms.frobenius(a);
        double normE = e == null ? 1 : Norms.frobenius(e);
        return discrete ? normA * normA + normE * normE : 2 * normA * normE;
    }

    @Override
    public Residual residual(DMatrixRMaj x) {
        if (!discrete) {
            return continuous(e == null ? Dense.times(a, x) : Dense.timesTranspose(Dense.times(a, x), e));
        }
        DMatrixRMaj mass = e == null ? x : Dense.outerCongruence(e, x);
        return Residual.of(Dense.outerCongruence(a, x), Dense.negated(mass), constant);
    }

    /** The residual at X = ZZᵀ. */
    Residual residualOfFactor(DMatrixRMaj z) {
        DMatrixRMaj az = Dense.times(a, z);
        DMatrixRMaj ez = e == null ? z : Dense.times(e, z);
        return discrete
                ? Residual.of(Dense.outerGram(az), Dense.negated(Dense.outerGram(ez)), constant)
                : continuous(Dense.timesTranspose(az, ez));
    }

    private Residual continuous(DMatrixRMaj term) {
        return Residual.of(term, Dense.transpose(term), constant);
    }
}
