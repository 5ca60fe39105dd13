package org.plectic.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * The LU factors of a complex matrix.
 *
 * @deprecated use {@link Mat#lu}
 */
@Deprecated(since = "0.2.0")
public final class ComplexLu {
    private final LuFactors factors;

    private ComplexLu(LuFactors factors) {
        this.factors = factors;
    }

    /** Factors a square matrix, singular or not. */
    public static ComplexLu of(ZMatrixRMaj a) {
        return new ComplexLu(Mat.of(a).lu());
    }

    /** Whether a pivot is exactly 0. */
    public boolean isSingular() {
        return factors.isSingular();
    }

    /** A⁻¹B. */
    public ZMatrixRMaj solve(ZMatrixRMaj b) {
        return factors.solve(Mat.of(b)).toComplex();
    }

    /** A⁻ᴴB. */
    public ZMatrixRMaj solveAdjoint(ZMatrixRMaj b) {
        return factors.solveAdjoint(Mat.of(b)).toComplex();
    }

    /** A⁻ᵀB. */
    public ZMatrixRMaj solveTransposed(ZMatrixRMaj b) {
        return factors.solveTransposed(Mat.of(b)).toComplex();
    }

    /** A⁻¹. */
    public ZMatrixRMaj inverse() {
        return factors.inverse().toComplex();
    }

    /** An estimate of 1/(‖A‖₁‖A⁻¹‖₁). */
    public double rcond() {
        return factors.rcond();
    }
}
