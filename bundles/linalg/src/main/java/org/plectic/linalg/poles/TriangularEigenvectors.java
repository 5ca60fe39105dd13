package org.plectic.linalg.poles;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.View;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The right eigenvectors of a quasi-triangular matrix in real storage, where they form a triangle V. All are found
 * together, row by row from the last, so that most of the work is matrix products. Those of a defective matrix may
 * overflow, which their users take as an infinite condition number.
 */
final class TriangularEigenvectors {
    private static final int PANEL = 32;

    /** The least distance of two eigenvalues, relative to the largest entry. Its square is still a normal number. */
    private static final double SMALLEST = 0x1p-500;

    private final int n;
    private final double[][] t;
    private final double[][] v;
    private final double[] re;
    private final double[] im;

    private TriangularEigenvectors(DMatrixRMaj form, List<Complex> values) {
        double unit = 1 / Rounding.powerOfTwoBelow(Norms.maxAbs(form));
        n = form.numRows;
        t = Blocks.toRows(Dense.scaled(unit, form));
        v = new double[n][n];
        re = new double[n];
        im = new double[n];
        for (int k = 0; k < n; k++) {
            re[k] = unit * values.get(k).re();
            im[k] = unit * values.get(k).im();
        }
    }

    static Mat of(DMatrixRMaj form, List<Complex> values) {
        var vectors = new TriangularEigenvectors(form, values);
        int to = form.numRows;
        while (to > 0) {
            int from = Math.max(0, to - PANEL);
            from -= vectors.im[from] < 0 ? 1 : 0;
            vectors.solvePanel(from, to);
            to = from;
        }
        return Mat.of(vectors.v);
    }

    private void solvePanel(int from, int to) {
        if (to < n) {
            Dense.gemm(1, View.of(t, from, to, to, n), View.of(v, to, n, to, n), 0, View.of(v, from, to, to, n));
        }
        int end = to;
        while (end > from) {
            int first = im[end - 1] < 0 ? end - 2 : end - 1;
            for (int i = first; i < end; i++) {
                for (int j = end; j < to; j++) {
                    RowKernels.plain().axpy(t[i][j], v[j], v[i], j, n);
                }
            }
            if (end - first == 1) {
                solveRow(first);
            } else {
                solveRowsOfPair(first);
            }
            end = first;
        }
    }

    /** Row i holds the sums Σ TᵢⱼVⱼₖ, and is divided by λₖ − λᵢ. */
    private void solveRow(int i) {
        v[i][i] = 1;
        divide(v[i], i + 1, i);
    }

    /** The same with the inverse of λₖI − [a b; c a], whose determinant has the pair's two eigenvalues as its roots. */
    private void solveRowsOfPair(int i) {
        double b = t[i][i + 1];
        double c = t[i + 1][i];
        double[] upper = v[i];
        double[] lower = v[i + 1];
        double[] upperSums = upper.clone();
        timesShift(upper, i);
        RowKernels.plain().axpy(b, lower, upper, i + 2, n);
        timesShift(lower, i);
        RowKernels.plain().axpy(c, upperSums, lower, i + 2, n);
        for (int root = i; root < i + 2; root++) {
            divide(upper, i + 2, root);
            divide(lower, i + 2, root);
        }
        double size = Math.max(Math.abs(b), im[i]);
        upper[i] = b / size;
        lower[i + 1] = im[i] / size;
    }

    /** Multiplies the entries past the pair at i by λₖ − Re λᵢ. */
    private void timesShift(double[] row, int i) {
        for (int k = i + 2; k < n; k += im[k] == 0 ? 1 : 2) {
            multiply(row, k, re[k] - re[i], im[k]);
        }
    }

    /** Divides the entries from one on by λₖ − λᵢ, or by a rounding of λₖ if they are equal. */
    private void divide(double[] row, int from, int i) {
        for (int k = from; k < n; k += im[k] == 0 ? 1 : 2) {
            double x = re[k] - re[i];
            double y = im[k] - im[i];
            double least = Rounding.EPSILON * (Math.abs(re[k]) + im[k]) + SMALLEST;
            x = Math.abs(x) + Math.abs(y) < least ? least : x;
            double inverse = 1 / (x * x + y * y);
            if (im[k] == 0 && y != 0) {
                // A real entry meets both roots of a pair, and takes their product from the first.
                row[k] *= im[i] > 0 ? inverse : 1;
            } else {
                multiply(row, k, x * inverse, -y * inverse);
            }
        }
    }

    private void multiply(double[] row, int k, double x, double y) {
        double real = row[k];
        if (im[k] == 0) {
            row[k] = real * x;
        } else {
            row[k] = real * x - row[k + 1] * y;
            row[k + 1] = real * y + row[k + 1] * x;
        }
    }
}
