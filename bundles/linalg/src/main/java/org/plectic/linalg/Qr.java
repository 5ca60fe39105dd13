package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.QrFactors;

/**
 * AP = QR for a real matrix.
 *
 * @deprecated use {@link Mat#qr} or {@link Mat#pivotedQr}
 */
@Deprecated(since = "0.2.0")
public final class Qr {
    private final QrFactors factors;

    private Qr(QrFactors factors) {
        this.factors = factors;
    }

    /** Without pivoting: P = I. */
    public static Qr of(DMatrixRMaj a) {
        return new Qr(Mat.of(a).qr());
    }

    /** With column pivoting. */
    public static Qr pivoted(DMatrixRMaj a) {
        return new Qr(Mat.of(a).pivotedQr());
    }

    /** The upper triangular R. */
    public DMatrixRMaj r() {
        return factors.r().toReal();
    }

    /** The first min(m, n) columns of Q. */
    public DMatrixRMaj thinQ() {
        return factors.thinQ().toReal();
    }

    /** The square Q. */
    public DMatrixRMaj fullQ() {
        return factors.fullQ().toReal();
    }

    /** Column j of AP is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return factors.permutation();
    }

    /** How many of R's diagonal entries exceed {@code tolerance} times the first. */
    public int rank(double tolerance) {
        return factors.rank(tolerance);
    }

    /** QB. */
    public DMatrixRMaj qTimes(DMatrixRMaj b) {
        return factors.qTimes(Mat.of(b)).toReal();
    }

    /** QᵀB. */
    public DMatrixRMaj qTransposeTimes(DMatrixRMaj b) {
        return factors.qAdjointTimes(Mat.of(b)).toReal();
    }

    /** The least-squares solution of AX = B. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return factors.solve(Mat.of(b)).toReal();
    }
}
