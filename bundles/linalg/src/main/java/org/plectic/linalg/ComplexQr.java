package org.plectic.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.QrFactors;

/**
 * AP = QR for a complex matrix.
 *
 * @deprecated use {@link Mat#qr} or {@link Mat#pivotedQr}
 */
@Deprecated(since = "0.2.0")
public final class ComplexQr {
    private final QrFactors factors;

    private ComplexQr(QrFactors factors) {
        this.factors = factors;
    }

    /** Without pivoting: P = I. */
    public static ComplexQr of(ZMatrixRMaj a) {
        return new ComplexQr(Mat.of(a).qr());
    }

    /** With column pivoting. */
    public static ComplexQr pivoted(ZMatrixRMaj a) {
        return new ComplexQr(Mat.of(a).pivotedQr());
    }

    /** The upper triangular R. */
    public ZMatrixRMaj r() {
        return factors.r().toComplex();
    }

    /** The first min(m, n) columns of Q. */
    public ZMatrixRMaj thinQ() {
        return factors.thinQ().toComplex();
    }

    /** The square Q. */
    public ZMatrixRMaj fullQ() {
        return factors.fullQ().toComplex();
    }

    /** Column j of AP is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return factors.permutation();
    }
}
