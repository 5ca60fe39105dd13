package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;

/**
 * The LU factors of a real matrix.
 *
 * @deprecated use {@link Mat#lu}
 */
@Deprecated(since = "0.2.0")
public final class Lu {
    private final LuFactors factors;

    private Lu(LuFactors factors) {
        this.factors = factors;
    }

    /** Factors a square matrix, singular or not. */
    public static Lu of(DMatrixRMaj a) {
        return new Lu(Mat.of(a).lu());
    }

    /** Whether a pivot is exactly 0. */
    public boolean isSingular() {
        return factors.isSingular();
    }

    /** A⁻¹B. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return factors.solve(Mat.of(b)).toReal();
    }

    /** A⁻¹b. */
    public double[] solve(double[] b) {
        return factors.solve(Mats.column(b)).toArray();
    }

    /** BA⁻¹. */
    public DMatrixRMaj solveRight(DMatrixRMaj b) {
        return factors.solveRight(Mat.of(b)).toReal();
    }

    /** A⁻ᵀB. */
    public DMatrixRMaj solveTransposed(DMatrixRMaj b) {
        return factors.solveTransposed(Mat.of(b)).toReal();
    }

    /** A⁻¹. */
    public DMatrixRMaj inverse() {
        return factors.inverse().toReal();
    }

    /** An estimate of 1/(‖A‖₁‖A⁻¹‖₁). */
    public double rcond() {
        return factors.rcond();
    }

    /** The natural logarithm of |det A|. */
    public double logAbsDeterminant() {
        return factors.logAbsDeterminant();
    }

    /** The sign of det A: −1, 0 or 1. */
    public int determinantSign() {
        return (int) Math.signum(factors.determinantPhase().re());
    }
}
