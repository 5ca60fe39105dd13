package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqp3_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorgqr_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dormqr_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.requireEqual;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Workspace;

/** AP = QR by Householder reflections, for an m×n matrix of any shape, with k = min(m, n). */
public final class Qr {
    private static final String TASK = "The QR decomposition";

    private final int rows;
    private final int columns;
    private final double[] packed;
    private final double[] tau;
    private final int[] permutation;

    private Qr(int rows, int columns, Doubles packed, Doubles tau, int[] permutation) {
        this.rows = rows;
        this.columns = columns;
        this.packed = packed.toArray(rows * columns);
        this.tau = tau.toArray(Math.min(rows, columns));
        this.permutation = permutation;
    }

    /** Without pivoting: P = I. */
    public static Qr of(DMatrixRMaj a) {
        int m = a.numRows;
        int n = a.numCols;
        try (var workspace = Workspace.open()) {
            var packed = workspace.columnMajor(a);
            var tau = workspace.doubles(Math.min(m, n));
            if (m > 0 && n > 0) {
                check(
                        TASK,
                        workspace.withScratch((scratch, length) ->
                                LAPACKE_dgeqrf_work(COLUMN_MAJOR, m, n, packed, m, tau, scratch, length)));
            }
            return new Qr(m, n, packed, tau, IntStream.range(0, n).toArray());
        }
    }

    /** With column pivoting, so that R's diagonal falls in magnitude. */
    public static Qr pivoted(DMatrixRMaj a) {
        int m = a.numRows;
        int n = a.numCols;
        if (m == 0 || n == 0) {
            return of(a);
        }
        try (var workspace = Workspace.open()) {
            var packed = workspace.columnMajor(a);
            var tau = workspace.doubles(Math.min(m, n));
            var pivots = workspace.copyOf(new int[n]);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) ->
                            LAPACKE_dgeqp3_work(COLUMN_MAJOR, m, n, packed, m, pivots, tau, scratch, length)));
            return new Qr(m, n, packed, tau, pivots.toIndices(n));
        }
    }

    /** The k×n upper triangular R. */
    public DMatrixRMaj r() {
        var r = new DMatrixRMaj(tau.length, columns);
        for (int j = 0; j < columns; j++) {
            for (int i = 0, end = Math.min(j + 1, tau.length); i < end; i++) {
                r.unsafe_set(i, j, packed[j * rows + i]);
            }
        }
        return r;
    }

    /** The first k columns of Q. */
    public DMatrixRMaj thinQ() {
        return leadingColumnsOfQ(tau.length);
    }

    /** The m×m orthogonal Q. */
    public DMatrixRMaj fullQ() {
        return leadingColumnsOfQ(rows);
    }

    /** Column j of AP is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return permutation;
    }

    /** After pivoting, how many of R's diagonal entries exceed {@code tolerance} times the first. */
    public int rank(double tolerance) {
        int rank = 0;
        while (rank < tau.length && Math.abs(packed[rank * rows + rank]) > tolerance * Math.abs(packed[0])) {
            rank++;
        }
        return rank;
    }

    /** QB with the full Q, which is not formed. */
    public DMatrixRMaj qTimes(DMatrixRMaj b) {
        return apply(NONE, b);
    }

    /** QᵀB with the full Q, which is not formed. */
    public DMatrixRMaj qTransposeTimes(DMatrixRMaj b) {
        return apply((byte) 'T', b);
    }

    /** The least-squares solution of AX = B, for an A of full column rank. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        var permuted = Triangular.upper(r()).solve(Blocks.rows(qTransposeTimes(b), 0, columns));
        return Blocks.selectRows(permuted, Blocks.inversePermutation(permutation));
    }

    private DMatrixRMaj leadingColumnsOfQ(int count) {
        try (var workspace = Workspace.open()) {
            var q = workspace.doubles((long) rows * count);
            q.write(0, packed, 0, rows * tau.length);
            var factors = workspace.copyOf(tau);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) -> LAPACKE_dorgqr_work(
                            COLUMN_MAJOR, rows, count, tau.length, q, leading(rows), factors, scratch, length)));
            return q.toMatrix(rows, count);
        }
    }

    private DMatrixRMaj apply(byte mode, DMatrixRMaj b) {
        requireEqual(rows, b.numRows);
        try (var workspace = Workspace.open()) {
            var reflectors = workspace.copyOf(packed);
            var factors = workspace.copyOf(tau);
            var product = workspace.columnMajor(b);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) -> LAPACKE_dormqr_work(
                            COLUMN_MAJOR,
                            (byte) 'L',
                            mode,
                            rows,
                            b.numCols,
                            tau.length,
                            reflectors,
                            leading(rows),
                            factors,
                            product,
                            leading(rows),
                            scratch,
                            length)));
            return product.toMatrix(rows, b.numCols);
        }
    }
}
