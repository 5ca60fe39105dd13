package org.plectic.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;

/**
 * A = U·diag(σ)·Vᴴ for a complex matrix.
 *
 * @deprecated use {@link Mat#svd} and its siblings
 */
@Deprecated(since = "0.2.0")
public final class ComplexSvd {
    private final ZMatrixRMaj u;
    private final double[] values;
    private final ZMatrixRMaj v;

    private ComplexSvd(SvdFactors factors) {
        u = factors.u().toComplex();
        values = factors.values();
        v = factors.v().toComplex();
    }

    /** With min(m, n) columns in U and V. */
    public static ComplexSvd thin(ZMatrixRMaj a) {
        return new ComplexSvd(Mat.of(a).svd());
    }

    /** With square U and V. */
    public static ComplexSvd full(ZMatrixRMaj a) {
        return new ComplexSvd(Mat.of(a).fullSvd());
    }

    /** The singular values alone. */
    public static double[] valuesOf(ZMatrixRMaj a) {
        return Mat.of(a).singularValues();
    }

    /** The left singular vectors, as columns. */
    public ZMatrixRMaj u() {
        return u;
    }

    /** The singular values, descending. */
    public double[] values() {
        return values;
    }

    /** The right singular vectors, as columns. */
    public ZMatrixRMaj v() {
        return v;
    }
}
