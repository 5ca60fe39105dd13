package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesdd_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesvd_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** A = U·diag(σ)·Vᴴ for a complex A, with σ descending. */
public final class ComplexSvd {
    private final ZMatrixRMaj u;
    private final double[] values;
    private final ZMatrixRMaj v;

    private ComplexSvd(ZMatrixRMaj u, double[] values, ZMatrixRMaj v) {
        this.u = u;
        this.values = values;
        this.v = v;
    }

    /** With min(m, n) columns in U and V. */
    public static ComplexSvd thin(ZMatrixRMaj a) {
        int k = Math.min(a.numRows, a.numCols);
        return compute(a, (byte) 'S', k, k);
    }

    /** With square U and V. */
    public static ComplexSvd full(ZMatrixRMaj a) {
        if (a.getDataLength() == 0) {
            return new ComplexSvd(
                    ComplexDense.complexIdentity(a.numRows), new double[0], ComplexDense.complexIdentity(a.numCols));
        }
        return compute(a, (byte) 'A', a.numRows, a.numCols);
    }

    /** The singular values alone. */
    public static double[] valuesOf(ZMatrixRMaj a) {
        return compute(a, NONE, 0, 0).values;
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

    private static ComplexSvd compute(ZMatrixRMaj a, byte job, int left, int right) {
        int m = a.numRows;
        int n = a.numCols;
        int k = Math.min(m, n);
        try (var workspace = Workspace.open()) {
            var copy = workspace.columnMajor(a);
            var values = workspace.doubles(k);
            var u = workspace.doubles(2L * m * left);
            var vh = workspace.doubles(2L * right * n);
            var reals = workspace.doubles(job == NONE ? 7L * k : k * (5L * k + 2L * Math.max(m, n) + 7));
            var indices = workspace.integers(8 * k);
            if (k > 0
                    && workspace.withScratch((scratch, length) -> LAPACKE_zgesdd_work(
                                    COLUMN_MAJOR,
                                    job,
                                    m,
                                    n,
                                    copy,
                                    m,
                                    values,
                                    u,
                                    m,
                                    vh,
                                    leading(right),
                                    scratch,
                                    length,
                                    reals,
                                    indices))
                            != 0) {
                var again = workspace.columnMajor(a);
                check(
                        "The singular value decomposition",
                        workspace.withScratch((scratch, length) -> LAPACKE_zgesvd_work(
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
                                vh,
                                leading(right),
                                scratch,
                                length,
                                reals)));
            }
            return new ComplexSvd(
                    u.toComplexMatrix(m, left), values.toArray(k), ComplexDense.adjoint(vh.toComplexMatrix(right, n)));
        }
    }
}
