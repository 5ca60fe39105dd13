package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesvd_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** A = U·diag(σ)·Vᵀ, with σ descending. */
public final class Svd {
    private final DMatrixRMaj u;
    private final double[] values;
    private final DMatrixRMaj v;

    Svd(DMatrixRMaj u, double[] values, DMatrixRMaj v) {
        this.u = u;
        this.values = values;
        this.v = v;
    }

    /** With min(m, n) columns in U and V. */
    public static Svd thin(DMatrixRMaj a) {
        int k = Math.min(a.numRows, a.numCols);
        return compute(a, (byte) 'S', k, k);
    }

    /** With all values, and at least so many columns in U and V, as far as there are any. */
    public static Svd partial(DMatrixRMaj a, int count) {
        if (count == 0 || 3L * count > Math.min(a.numRows, a.numCols) || Norms.maxAbs(a) == 0) {
            return thin(a);
        }
        if (a.numRows < a.numCols) {
            Svd transposed = partial(Dense.transpose(a), count);
            return new Svd(transposed.v, transposed.values, transposed.u);
        }
        return LeadingSvd.of(a, count).orElseGet(() -> thin(a));
    }

    /** With square U and V. */
    public static Svd full(DMatrixRMaj a) {
        if (a.getNumElements() == 0) {
            return new Svd(Dense.identity(a.numRows), new double[0], Dense.identity(a.numCols));
        }
        return compute(a, (byte) 'A', a.numRows, a.numCols);
    }

    /** The singular values alone. */
    public static double[] valuesOf(DMatrixRMaj a) {
        return compute(a, NONE, 0, 0).values;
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
        int rank = 0;
        while (rank < values.length && values[rank] > tolerance * values[0]) {
            rank++;
        }
        return rank;
    }

    /** Divide and conquer fails on rare matrices, which the slower QR iteration then takes. */
    private static Svd compute(DMatrixRMaj a, byte job, int left, int right) {
        int m = a.numRows;
        int n = a.numCols;
        int k = Math.min(m, n);
        try (var workspace = Workspace.open()) {
            var copy = workspace.columnMajor(a);
            var values = workspace.doubles(k);
            var u = workspace.doubles((long) m * left);
            var vt = workspace.doubles((long) right * n);
            var indices = workspace.integers(8 * k);
            if (k > 0
                    && workspace.withScratch((scratch, length) -> LAPACKE_dgesdd_work(
                                    COLUMN_MAJOR,
                                    job,
                                    m,
                                    n,
                                    copy,
                                    m,
                                    values,
                                    u,
                                    m,
                                    vt,
                                    leading(right),
                                    scratch,
                                    length,
                                    indices))
                            != 0) {
                var again = workspace.columnMajor(a);
                check(
                        "The singular value decomposition",
                        workspace.withScratch((scratch, length) -> LAPACKE_dgesvd_work(
                                COLUMN_MAJOR,
                                job,
                                job,
                                m,
                                n,
                                again,
                                m,
                                values,
                                u,
                                m,
                                vt,
                                leading(right),
                                scratch,
                                length)));
            }
            return new Svd(u.toMatrix(m, left), values.toArray(k), DMatrixRMaj.wrap(n, right, vt.toArray(n * right)));
        }
    }
}
