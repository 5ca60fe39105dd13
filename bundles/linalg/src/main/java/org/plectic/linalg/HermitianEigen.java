package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.LOWER;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.VECTORS;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** A = V·diag(λ)·Vᴴ for a Hermitian A, of which only the lower triangle is used. */
public final class HermitianEigen {
    private final double[] values;
    private final ZMatrixRMaj vectors;

    private HermitianEigen(double[] values, ZMatrixRMaj vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Eigenvalues and eigenvectors. */
    public static HermitianEigen of(ZMatrixRMaj a) {
        return compute(a, VECTORS);
    }

    /** The eigenvalues alone, ascending. */
    public static double[] valuesOf(ZMatrixRMaj a) {
        return compute(a, NONE).values;
    }

    /** The eigenvalues, ascending. */
    public double[] values() {
        return values;
    }

    /** The unitary V. */
    public ZMatrixRMaj vectors() {
        return vectors;
    }

    private static HermitianEigen compute(ZMatrixRMaj a, byte job) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var vectors = workspace.columnMajor(a);
            var values = workspace.doubles(n);
            int realCount = job == VECTORS ? 2 * n * n + 5 * n + 1 : n + 1;
            int indexCount = 5 * n + 3;
            var reals = workspace.doubles(realCount);
            var indices = workspace.integers(indexCount);
            check(
                    "The Hermitian eigenvalue problem",
                    workspace.withScratch((scratch, length) -> LAPACKE_zheevd_work(
                            COLUMN_MAJOR,
                            job,
                            LOWER,
                            n,
                            vectors,
                            leading(n),
                            values,
                            scratch,
                            length,
                            reals,
                            realCount,
                            indices,
                            indexCount)));
            return new HermitianEigen(values.toArray(n), vectors.toComplexMatrix(n, job == VECTORS ? n : 0));
        }
    }
}
