package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.CblasLeft;
import static org.bytedeco.openblas.global.openblas.CblasLower;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas.CblasRight;
import static org.bytedeco.openblas.global.openblas.CblasTrans;
import static org.bytedeco.openblas.global.openblas.CblasUnit;
import static org.bytedeco.openblas.global.openblas.CblasUpper;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrcon_work;
import static org.bytedeco.openblas.global.openblas.cblas_dtrmm;
import static org.bytedeco.openblas.global.openblas.cblas_dtrsm;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.LOWER;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.ONE_NORM;
import static org.plectic.linalg.internal.Lapack.ROW_MAJOR;
import static org.plectic.linalg.internal.Lapack.UPPER;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;
import static org.plectic.linalg.internal.Lapack.requireEqual;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** One triangle of a square matrix, as an operator. The other triangle is never read. */
public final class Triangular {
    /** Up to so many multiplications, a call of BLAS costs more than it saves. */
    private static final int SMALL = 1500;

    private final DMatrixRMaj stored;
    private final boolean upper;
    private final boolean unitDiagonal;
    private final boolean transposed;

    private Triangular(DMatrixRMaj stored, boolean upper, boolean unitDiagonal, boolean transposed) {
        orderOf(stored);
        this.stored = stored;
        this.upper = upper;
        this.unitDiagonal = unitDiagonal;
        this.transposed = transposed;
    }

    /** The upper triangle of the matrix, which is not copied. */
    public static Triangular upper(DMatrixRMaj matrix) {
        return new Triangular(matrix, true, false, false);
    }

    /** The lower triangle of the matrix, which is not copied. */
    public static Triangular lower(DMatrixRMaj matrix) {
        return new Triangular(matrix, false, false, false);
    }

    /** This triangle with ones in place of its diagonal. */
    public Triangular withUnitDiagonal() {
        return new Triangular(stored, upper, true, transposed);
    }

    /** Tᵀ. */
    public Triangular transposed() {
        return new Triangular(stored, upper, unitDiagonal, !transposed);
    }

    /** T⁻¹B. A zero on the diagonal gives infinite entries. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        requireEqual(stored.numRows, b.numRows);
        if (b.numCols == 1) {
            return DMatrixRMaj.wrap(b.numRows, 1, solve(Arrays.copyOf(b.data, b.numRows)));
        }
        return (long) b.numRows * b.getNumElements() <= SMALL ? substituteRows(b) : apply(true, CblasLeft, b);
    }

    private DMatrixRMaj substituteRows(DMatrixRMaj b) {
        int n = b.numRows;
        int width = b.numCols;
        DMatrixRMaj x = b.copy();
        boolean forwards = upper == transposed;
        for (int step = 0; step < n; step++) {
            int i = forwards ? step : n - 1 - step;
            for (int j = forwards ? 0 : i + 1, end = forwards ? i : n; j < end; j++) {
                double entry = stored.data[transposed ? j * n + i : i * n + j];
                Products.addMultiple(-entry, x.data, j * width, x.data, i * width, width);
            }
            for (int at = i * width; !unitDiagonal && at < (i + 1) * width; at++) {
                x.data[at] /= stored.data[i * n + i];
            }
        }
        return x;
    }

    /** T⁻¹b. */
    public double[] solve(double[] b) {
        int n = stored.numRows;
        requireEqual(n, b.length);
        double[] x = b.clone();
        for (int step = 0; step < n; step++) {
            int i = upper == transposed ? step : n - 1 - step;
            int from = upper ? i + 1 : 0;
            int count = upper ? n - 1 - i : i;
            double pivot = unitDiagonal ? 1 : stored.data[i * n + i];
            if (transposed) {
                x[i] /= pivot;
                Products.addMultiple(-x[i], stored.data, i * n + from, x, from, count);
            } else {
                x[i] = (x[i] - Products.dot(stored.data, i * n + from, x, from, count)) / pivot;
            }
        }
        return x;
    }

    /** BT⁻¹. */
    public DMatrixRMaj solveRight(DMatrixRMaj b) {
        requireEqual(stored.numRows, b.numCols);
        return apply(true, CblasRight, b);
    }

    /** TB. */
    public DMatrixRMaj times(DMatrixRMaj b) {
        requireEqual(stored.numRows, b.numRows);
        return apply(false, CblasLeft, b);
    }

    /** BT. */
    public DMatrixRMaj timesRight(DMatrixRMaj b) {
        requireEqual(stored.numRows, b.numCols);
        return apply(false, CblasRight, b);
    }

    /** An estimate of 1/(‖T‖₁‖T⁻¹‖₁). */
    public double rcond() {
        int n = stored.numRows;
        try (var workspace = Workspace.open()) {
            var estimate = workspace.doubles(1);
            byte norm = transposed ? (byte) 'I' : ONE_NORM;
            byte diagonal = unitDiagonal ? (byte) 'U' : NONE;
            check(
                    "The condition estimate",
                    LAPACKE_dtrcon_work(
                            COLUMN_MAJOR,
                            norm,
                            upper ? UPPER : LOWER,
                            diagonal,
                            n,
                            workspace.columnMajor(stored),
                            leading(n),
                            estimate,
                            workspace.doubles(3L * n),
                            workspace.integers(n)));
            return estimate.at(0);
        }
    }

    private DMatrixRMaj apply(boolean inverse, int side, DMatrixRMaj b) {
        if (b.getNumElements() == 0) {
            return b.copy();
        }
        int triangle = upper ? CblasUpper : CblasLower;
        int mode = transposed ? CblasTrans : CblasNoTrans;
        int diagonal = unitDiagonal ? CblasUnit : CblasNonUnit;
        int m = b.numRows;
        int n = b.numCols;
        try (var workspace = Workspace.open()) {
            var t = workspace.rowMajor(stored);
            var x = workspace.rowMajor(b);
            if (inverse) {
                cblas_dtrsm(ROW_MAJOR, side, triangle, mode, diagonal, m, n, 1, t, stored.numRows, x, n);
            } else {
                cblas_dtrmm(ROW_MAJOR, side, triangle, mode, diagonal, m, n, 1, t, stored.numRows, x, n);
            }
            return DMatrixRMaj.wrap(m, n, x.toArray(m * n));
        }
    }
}
