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
        double[] row = v[i];
        row[i] = 1;
        for (int k = i + 1; k < n; k += im[k] == 0 ? 1 : 2) {
            store(row, k, over(entry(row, k), k, i));
        }
    }

    /** The same with the inverse of λₖI − [a b; c a], whose determinant has the pair's two eigenvalues as its roots. */
    private void solveRowsOfPair(int i) {
        double b = t[i][i + 1];
        double c = t[i + 1][i];
        double size = Math.max(Math.abs(b), im[i]);
        v[i][i] = b / size;
        v[i + 1][i + 1] = im[i] / size;
        for (int k = i + 2; k < n; k += im[k] == 0 ? 1 : 2) {
            var shift = new Complex(re[k] - re[i], im[k]);
            Complex upper = entry(v[i], k);
            Complex lower = entry(v[i + 1], k);
            store(v[i], k, over(over(shift.times(upper).plus(lower.times(b)), k, i), k, i + 1));
            store(v[i + 1], k, over(over(shift.times(lower).plus(upper.times(c)), k, i), k, i + 1));
        }
    }

    /** Divides by λₖ − λᵢ, or by a rounding of λₖ if they are equal. */
    private Complex over(Complex sum, int k, int i) {
        double x = re[k] - re[i];
        double y = im[k] - im[i];
        double least = Math.max(Rounding.EPSILON * (Math.abs(re[k]) + im[k]), Double.MIN_NORMAL);
        return sum.dividedBy(new Complex(Math.abs(x) + Math.abs(y) < least ? least : x, y));
    }

    private Complex entry(double[] row, int k) {
        return new Complex(row[k], im[k] == 0 ? 0 : row[k + 1]);
    }

    private void store(double[] row, int k, Complex value) {
        row[k] = value.re();
        if (im[k] != 0) {
            row[k + 1] = value.im();
        }
    }
}
