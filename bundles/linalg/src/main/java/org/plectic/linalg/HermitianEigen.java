package org.plectic.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.algebra.EigenFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * A = V·diag(λ)·Vᴴ, from the lower triangle of A.
 *
 * @deprecated use {@link Mat#symmetricEigen}
 */
@Deprecated(since = "0.2.0")
public final class HermitianEigen {
    private final double[] values;
    private final ZMatrixRMaj vectors;

    private HermitianEigen(EigenFactors factors) {
        values = factors.values();
        vectors = factors.vectors().toComplex();
    }

    /** Eigenvalues and eigenvectors. */
    public static HermitianEigen of(ZMatrixRMaj a) {
        return new HermitianEigen(Mat.of(a).symmetricEigen());
    }

    /** The eigenvalues alone, ascending. */
    public static double[] valuesOf(ZMatrixRMaj a) {
        return Mat.of(a).symmetricEigenvalues();
    }

    /** The eigenvalues, ascending. */
    public double[] values() {
        return values;
    }

    /** V. */
    public ZMatrixRMaj vectors() {
        return vectors;
    }
}
