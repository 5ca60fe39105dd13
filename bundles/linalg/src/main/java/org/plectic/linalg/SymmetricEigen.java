package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.algebra.EigenFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * A = V·diag(λ)·Vᵀ, from the lower triangle of A.
 *
 * @deprecated use {@link Mat#symmetricEigen}
 */
@Deprecated(since = "0.2.0")
public final class SymmetricEigen {
    private final double[] values;
    private final DMatrixRMaj vectors;

    private SymmetricEigen(EigenFactors factors) {
        values = factors.values();
        vectors = factors.vectors().toReal();
    }

    /** Eigenvalues and eigenvectors. */
    public static SymmetricEigen of(DMatrixRMaj a) {
        return new SymmetricEigen(Mat.of(a).symmetricEigen());
    }

    /** The eigenvalues alone, ascending. */
    public static double[] valuesOf(DMatrixRMaj a) {
        return Mat.of(a).symmetricEigenvalues();
    }

    /** The eigenvalues, ascending. */
    public double[] values() {
        return values;
    }

    /** V. */
    public DMatrixRMaj vectors() {
        return vectors;
    }
}
