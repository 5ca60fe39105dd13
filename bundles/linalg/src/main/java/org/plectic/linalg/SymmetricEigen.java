package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.LOWER;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.VECTORS;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** A = V·diag(λ)·Vᵀ for a symmetric A, of which only the lower triangle is used. */
public final class SymmetricEigen {
    private final double[] values;
    private final DMatrixRMaj vectors;

    private SymmetricEigen(double[] values, DMatrixRMaj vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Eigenvalues and eigenvectors. */
    public static SymmetricEigen of(DMatrixRMaj a) {
        return compute(a, VECTORS);
    }

    /** The eigenvalues alone, ascending. */
    public static double[] valuesOf(DMatrixRMaj a) {
        return compute(a, NONE).values;
    }

    /** The eigenvalues, ascending. */
    public double[] values() {
        return values;
    }

    /** The orthogonal V. */
    public DMatrixRMaj vectors() {
        return vectors;
    }

    private static SymmetricEigen compute(DMatrixRMaj a, byte job) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var vectors = workspace.columnMajor(a);
            var values = workspace.doubles(n);
            int indexCount = 5 * n + 3;
            var indices = workspace.integers(indexCount);
            check(
                    "The symmetric eigenvalue problem",
                    workspace.withScratch((scratch, length) -> LAPACKE_dsyevd_work(
                            COLUMN_MAJOR,
                            job,
                            LOWER,
                            n,
                            vectors,
                            leading(n),
                            values,
                            scratch,
                            length,
                            indices,
                            indexCount)));
            return new SymmetricEigen(values.toArray(n), vectors.toMatrix(n, job == VECTORS ? n : 0));
        }
    }
}
