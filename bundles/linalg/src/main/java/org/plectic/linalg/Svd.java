package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;

/**
 * A = U·diag(σ)·Vᵀ for a real matrix.
 *
 * @deprecated use {@link Mat#svd} and its siblings
 */
@Deprecated(since = "0.2.0")
public final class Svd {
    private final SvdFactors factors;
    private final DMatrixRMaj u;
    private final double[] values;
    private final DMatrixRMaj v;

    private Svd(SvdFactors factors) {
        this.factors = factors;
        u = factors.u().toReal();
        values = factors.values();
        v = factors.v().toReal();
    }

    /** With min(m, n) columns in U and V. */
    public static Svd thin(DMatrixRMaj a) {
        return new Svd(Mat.of(a).svd());
    }

    /** With all values, and at least so many columns in U and V, as far as there are any. */
    public static Svd partial(DMatrixRMaj a, int count) {
        return new Svd(Mat.of(a).leadingSvd(count));
    }

    /** With square U and V. */
    public static Svd full(DMatrixRMaj a) {
        return new Svd(Mat.of(a).fullSvd());
    }

    /** The singular values alone. */
    public static double[] valuesOf(DMatrixRMaj a) {
        return Mat.of(a).singularValues();
    }

    /** The left singular vectors, as columns. */
    public DMatrixRMaj u() {
        return u;
    }

    /** The singular values, descending. */
    public double[] values() {
        return values;
    }

    /** The right singular vectors, as columns. */
    public DMatrixRMaj v() {
        return v;
    }

    /** How many singular values exceed {@code tolerance} times the largest. */
    public int rank(double tolerance) {
        return factors.rank(tolerance);
    }
}
