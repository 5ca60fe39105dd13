package org.plectic.linalg;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.CholeskyFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * A = LLᵀ, from the lower triangle of A.
 *
 * @deprecated use {@link Mat#cholesky}
 */
@Deprecated(since = "0.2.0")
public final class Cholesky {
    private final CholeskyFactors factors;

    private Cholesky(CholeskyFactors factors) {
        this.factors = factors;
    }

    /** Factors A; empty if it is not positive definite. */
    public static Optional<Cholesky> of(DMatrixRMaj a) {
        return Mat.of(a).cholesky().map(Cholesky::new);
    }

    /** A factor Z with ZZᵀ ≈ A for a positive semidefinite A. */
    public static DMatrixRMaj semidefiniteFactor(DMatrixRMaj a, double tolerance) {
        return Mat.of(a).semidefiniteFactor(tolerance).toReal();
    }

    /** L. */
    public DMatrixRMaj lower() {
        return factors.lower().toReal();
    }

    /** Lᵀ. */
    public DMatrixRMaj upper() {
        return factors.lower().t().toReal();
    }

    /** A⁻¹B. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return factors.solve(Mat.of(b)).toReal();
    }

    /** L⁻¹B. */
    public DMatrixRMaj solveLower(DMatrixRMaj b) {
        return factors.solveLower(Mat.of(b)).toReal();
    }

    /** A⁻¹, exactly symmetric. */
    public DMatrixRMaj inverse() {
        return factors.inverse().toReal();
    }

    /** The natural logarithm of det A. */
    public double logDeterminant() {
        return factors.logDeterminant();
    }
}
