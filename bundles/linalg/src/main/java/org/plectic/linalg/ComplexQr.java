package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeqp3_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeqrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zungqr_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Workspace;

/** AP = QR by Householder reflections, for a complex m×n matrix of any shape, with k = min(m, n). */
public final class ComplexQr {
    private static final String TASK = "The QR decomposition";

    private final ZMatrixRMaj packed;
    private final double[] tau;
    private final int[] permutation;

    private ComplexQr(ZMatrixRMaj a, Doubles packed, Doubles tau, int[] permutation) {
        this.packed = packed.toComplexMatrix(a.numRows, a.numCols);
        this.tau = tau.toArray(2 * Math.min(a.numRows, a.numCols));
        this.permutation = permutation;
    }

    /** Without pivoting: P = I. */
    public static ComplexQr of(ZMatrixRMaj a) {
        int m = a.numRows;
        int n = a.numCols;
        try (var workspace = Workspace.open()) {
            var packed = workspace.columnMajor(a);
            var tau = workspace.doubles(2L * n);
            if (m > 0 && n > 0) {
                check(
                        TASK,
                        workspace.withScratch((scratch, length) ->
                                LAPACKE_zgeqrf_work(COLUMN_MAJOR, m, n, packed, m, tau, scratch, length)));
            }
            return new ComplexQr(a, packed, tau, IntStream.range(0, n).toArray());
        }
    }

    /** With column pivoting, so that R's diagonal falls in magnitude. */
    public static ComplexQr pivoted(ZMatrixRMaj a) {
        int m = a.numRows;
        int n = a.numCols;
        if (m == 0 || n == 0) {
            return of(a);
        }
        try (var workspace = Workspace.open()) {
            var packed = workspace.columnMajor(a);
            var tau = workspace.doubles(2L * n);
            var pivots = workspace.copyOf(new int[n]);
            var reals = workspace.doubles(2L * n);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) ->
                            LAPACKE_zgeqp3_work(COLUMN_MAJOR, m, n, packed, m, pivots, tau, scratch, length, reals)));
            return new ComplexQr(a, packed, tau, pivots.toIndices(n));
        }
    }

    /** The k×n upper triangular R. */
    public ZMatrixRMaj r() {
        var r = ComplexDense.block(packed, 0, tau.length / 2, 0, packed.numCols);
        for (int i = 0; i < r.numRows; i++) {
            Arrays.fill(r.data, 2 * i * r.numCols, 2 * (i * r.numCols + i), 0);
        }
        return r;
    }

    /** The first k columns of Q. */
    public ZMatrixRMaj thinQ() {
        return leadingColumnsOfQ(tau.length / 2);
    }

    /** The m×m unitary Q. */
    public ZMatrixRMaj fullQ() {
        return leadingColumnsOfQ(packed.numRows);
    }

    /** Column j of AP is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return permutation;
    }

    private ZMatrixRMaj leadingColumnsOfQ(int count) {
        int m = packed.numRows;
        int k = tau.length / 2;
        try (var workspace = Workspace.open()) {
            var q = workspace.columnMajor(
                    ComplexDense.beside(ComplexDense.block(packed, 0, m, 0, k), new ZMatrixRMaj(m, count - k)));
            var factors = workspace.copyOf(tau);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) ->
                            LAPACKE_zungqr_work(COLUMN_MAJOR, m, count, k, q, leading(m), factors, scratch, length)));
            return q.toComplexMatrix(m, count);
        }
    }
}
