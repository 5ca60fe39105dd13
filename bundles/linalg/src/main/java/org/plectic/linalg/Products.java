package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.plectic.linalg.internal.Lapack.ROW_MAJOR;
import static org.plectic.linalg.internal.Lapack.requireEqual;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** Real matrix products: in Java where copying the operands would cost more than multiplying them, else by BLAS. */
final class Products {
    private static final int TINY = 256;
    private static final int BLAS_ADVANTAGE = 16;
    private static final int SYMMETRIC_PANEL = 96;

    private Products() {}

    static DMatrixRMaj product(View a, View b) {
        var product = new DMatrixRMaj(a.rows(), b.columns());
        gemm(1, a, b, 0, View.of(product));
        return product;
    }

    /** Goes over to BLAS as soon as a row of A is too full for skipping to pay. */
    static DMatrixRMaj skippingZeros(DMatrixRMaj a, DMatrixRMaj b) {
        requireEqual(a.numCols, b.numRows);
        int width = b.numCols;
        var product = new DMatrixRMaj(a.numRows, width);
        for (int i = 0; i < a.numRows; i++) {
            for (int k = 0, entries = 0; k < a.numCols; k++) {
                double factor = a.data[i * a.numCols + k];
                if (factor != 0) {
                    if (++entries > a.numCols / BLAS_ADVANTAGE) {
                        return product(View.of(a), View.of(b));
                    }
                    addMultiple(factor, b.data, k * width, product.data, i * width, width);
                }
            }
        }
        return product;
    }

    static void gemm(double alpha, View a, View b, double beta, View c) {
        requireEqual(a.columns(), b.rows());
        requireEqual(a.rows(), c.rows());
        requireEqual(b.columns(), c.columns());
        if (c.rows() == 0 || c.columns() == 0) {
            return;
        }
        if (c.isTransposed()) {
            gemm(alpha, b.transposed(), a.transposed(), beta, c.transposed());
        } else if (c.columns() == 1 && a.columns() > 0) {
            timesVector(alpha, a, b, beta, c);
        } else if (c.rows() == 1 || (long) c.rows() * c.columns() * a.columns() <= TINY) {
            rowByRow(alpha, a, b, beta, c);
        } else {
            byBlas(alpha, a, b, beta, c);
        }
    }

    /** A·Aᵀ. */
    static DMatrixRMaj withOwnTranspose(View a) {
        int n = a.rows();
        if ((long) n * n * a.columns() <= TINY || n == 1) {
            return mirrored(product(a, a.transposed()));
        }
        try (var workspace = Workspace.open()) {
            var c = workspace.doubles((long) n * n);
            cblas_dsyrk(
                    ROW_MAJOR, CblasLower, mode(a), n, a.columns(), 1, a.copyTo(workspace), a.storedWidth(), 0, c, n);
            return mirrored(DMatrixRMaj.wrap(n, n, c.toArray(n * n)));
        }
    }

    /** Computes the lower triangle only, by panels of rows. */
    static DMatrixRMaj symmetric(View a, View b) {
        int n = a.rows();
        int depth = a.columns();
        requireEqual(n, b.columns());
        requireEqual(depth, b.rows());
        if (n < 2 * SYMMETRIC_PANEL || depth == 0) {
            return Dense.symmetricPart(product(a, b));
        }
        try (var workspace = Workspace.open()) {
            var left = a.copyTo(workspace);
            var right = b.copyTo(workspace);
            var c = workspace.doubles((long) n * n);
            for (int from = 0; from < n; from += SYMMETRIC_PANEL) {
                int to = Math.min(n, from + SYMMETRIC_PANEL);
                var rows = left.from(a.isTransposed() ? from : from * depth);
                cblas_dgemm(
                        ROW_MAJOR,
                        mode(a),
                        mode(b),
                        to - from,
                        to,
                        depth,
                        1,
                        rows,
                        a.storedWidth(),
                        right,
                        b.storedWidth(),
                        0,
                        c.from(from * n),
                        n);
            }
            return mirrored(DMatrixRMaj.wrap(n, n, c.toArray(n * n)));
        }
    }

    private static DMatrixRMaj mirrored(DMatrixRMaj lower) {
        int n = lower.numRows;
        double[] data = lower.data;
        for (int first = 0; first < n; first += Dense.TILE) {
            for (int i = first + 1; i < n; i++) {
                for (int j = first, end = Math.min(i, first + Dense.TILE); j < end; j++) {
                    data[j * n + i] = data[i * n + j];
                }
            }
        }
        return lower;
    }

    private static void byBlas(double alpha, View a, View b, double beta, View c) {
        try (var workspace = Workspace.open()) {
            var left = a.copyTo(workspace);
            var right = b.copyTo(workspace);
            var result = beta == 0 ? workspace.doubles((long) c.rows() * c.columns()) : c.copyTo(workspace);
            cblas_dgemm(
                    ROW_MAJOR,
                    mode(a),
                    mode(b),
                    c.rows(),
                    c.columns(),
                    a.columns(),
                    alpha,
                    left,
                    a.storedWidth(),
                    right,
                    b.storedWidth(),
                    beta,
                    result,
                    c.columns());
            c.copyFrom(result);
        }
    }

    private static int mode(View operand) {
        return operand.isTransposed() ? CblasTrans : CblasNoTrans;
    }

    private static void timesVector(double alpha, View a, View b, double beta, View c) {
        var y = new double[c.rows()];
        vectorTimes(rowOf(b.transposed(), 0), a.transposed(), y);
        for (int i = 0; i < y.length; i++) {
            double[] target = c.arrayOf(i);
            int at = c.offsetOf(i);
            target[at] = alpha * y[i] + (beta == 0 ? 0 : beta * target[at]);
        }
    }

    private static void rowByRow(double alpha, View a, View b, double beta, View c) {
        var y = new double[c.columns()];
        for (int i = 0; i < c.rows(); i++) {
            if (a.columns() > 0) {
                vectorTimes(rowOf(a, i), b, y);
            }
            double[] target = c.arrayOf(i);
            int at = c.offsetOf(i);
            for (int j = 0; j < y.length; j++) {
                target[at + j] = alpha * y[j] + (beta == 0 ? 0 : beta * target[at + j]);
            }
        }
    }

    private static double[] rowOf(View matrix, int i) {
        var row = new double[matrix.columns()];
        for (int k = 0; k < row.length; k++) {
            row[k] = matrix.get(i, k);
        }
        return row;
    }

    /** y = xᵀB, along B's stored rows. */
    private static void vectorTimes(double[] x, View b, double[] y) {
        if (b.isTransposed()) {
            for (int j = 0; j < y.length; j++) {
                y[j] = dot(x, 0, b.arrayOf(j), b.offsetOf(j), x.length);
            }
            return;
        }
        Arrays.fill(y, 0);
        for (int k = 0; k < x.length; k++) {
            addMultiple(x[k], b.arrayOf(k), b.offsetOf(k), y, 0, y.length);
        }
    }

    static void addMultiple(double factor, double[] source, int from, double[] target, int to, int count) {
        for (int k = 0; k < count; k++) {
            target[to + k] += factor * source[from + k];
        }
    }

    /** Four partial sums, since one would wait for each addition. */
    static double dot(double[] x, int xFrom, double[] y, int yFrom, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            s0 += x[xFrom + k] * y[yFrom + k];
            s1 += x[xFrom + k + 1] * y[yFrom + k + 1];
            s2 += x[xFrom + k + 2] * y[yFrom + k + 2];
            s3 += x[xFrom + k + 3] * y[yFrom + k + 3];
        }
        for (; k < count; k++) {
            s0 += x[xFrom + k] * y[yFrom + k];
        }
        return (s0 + s1) + (s2 + s3);
    }
}
