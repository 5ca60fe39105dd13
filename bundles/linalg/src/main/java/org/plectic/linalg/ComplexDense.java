package org.plectic.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;

/**
 * Arithmetic on complex matrices.
 *
 * @deprecated use {@link Mat}, which takes real and complex operands alike
 */
@Deprecated(since = "0.2.0")
public final class ComplexDense {
    private ComplexDense() {}

    /** The identity matrix. */
    public static ZMatrixRMaj complexIdentity(int order) {
        return Mats.eye(order).toComplex();
    }

    /** A real matrix as a complex one. */
    public static ZMatrixRMaj complex(DMatrixRMaj re) {
        return Mat.of(re).toComplex();
    }

    /** The matrix with these real and imaginary parts. */
    public static ZMatrixRMaj complex(DMatrixRMaj re, DMatrixRMaj im) {
        return Mats.complex(Mat.of(re), Mat.of(im)).toComplex();
    }

    /** Re A. */
    public static DMatrixRMaj realPart(ZMatrixRMaj a) {
        return Mat.of(a).re().toReal();
    }

    /** Im A. */
    public static DMatrixRMaj imaginaryPart(ZMatrixRMaj a) {
        return Mat.of(a).im().toReal();
    }

    /** AB. */
    public static ZMatrixRMaj times(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).times(Mat.of(b)).toComplex();
    }

    /** AB for a real A. */
    public static ZMatrixRMaj times(DMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).times(Mat.of(b)).toComplex();
    }

    /** AᴴB. */
    public static ZMatrixRMaj adjointTimes(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).h().times(Mat.of(b)).toComplex();
    }

    /** ABᴴ. */
    public static ZMatrixRMaj timesAdjoint(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).times(Mat.of(b).h()).toComplex();
    }

    /** AᵀB, without conjugation. */
    public static ZMatrixRMaj transposeTimes(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).t().times(Mat.of(b)).toComplex();
    }

    /** A + B. */
    public static ZMatrixRMaj plus(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).plus(Mat.of(b)).toComplex();
    }

    /** A − B. */
    public static ZMatrixRMaj minus(ZMatrixRMaj a, ZMatrixRMaj b) {
        return Mat.of(a).minus(Mat.of(b)).toComplex();
    }

    /** αA. */
    public static ZMatrixRMaj scaled(double alpha, ZMatrixRMaj a) {
        return Mat.of(a).times(alpha).toComplex();
    }

    /** αA. */
    public static ZMatrixRMaj scaled(Complex alpha, ZMatrixRMaj a) {
        return Mat.of(a).times(alpha).toComplex();
    }

    /** The complex conjugate of A. */
    public static ZMatrixRMaj conjugate(ZMatrixRMaj a) {
        return Mat.of(a).conjugate().toComplex();
    }

    /** Aᵀ, without conjugation. */
    public static ZMatrixRMaj transpose(ZMatrixRMaj a) {
        return Mat.of(a).t().toComplex();
    }

    /** Aᴴ. */
    public static ZMatrixRMaj adjoint(ZMatrixRMaj a) {
        return Mat.of(a).h().toComplex();
    }

    /** A block of A, in half-open ranges. */
    public static ZMatrixRMaj block(ZMatrixRMaj a, int fromRow, int toRow, int fromColumn, int toColumn) {
        return Mat.of(a).block(fromRow, toRow, fromColumn, toColumn).toComplex();
    }

    /** [A B …]. */
    public static ZMatrixRMaj beside(ZMatrixRMaj... blocks) {
        return Mats.beside(Arrays.stream(blocks).map(Mat::of).toArray(Mat[]::new))
                .toComplex();
    }

    /** [A; B; …]. */
    public static ZMatrixRMaj stacked(ZMatrixRMaj... blocks) {
        return Mats.stacked(Arrays.stream(blocks).map(Mat::of).toArray(Mat[]::new))
                .toComplex();
    }

    /** A with its nonzero columns scaled to unit length. */
    public static ZMatrixRMaj normalizeColumns(ZMatrixRMaj a) {
        return Mat.of(a).normalizeColumns().toComplex();
    }
}
