package org.plectic.hamiltonian.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Reflection;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;
import org.plectic.linalg.algebra.Rounding;

/**
 * Aggressive early deflation (Braman, Byers and Mathias, 2002) for a product.
 *
 * <p>The periodic Schur form of a trailing window turns the one entry that ties it to the rest into a spike. Eigenvalues
 * whose part of the spike is negligible have converged, and the others are the shifts of the next sweep.
 */
final class EarlyDeflation {
    private static final int SMALLEST_BLOCK = 60;
    /** If this share of the window deflates, another window is likely to pay more than a sweep. */
    private static final double ENOUGH = 0.25;

    private final ProductPair pair;
    private final int lo;
    private final int hi;
    private final int start;
    private final int size;
    private final ProductPair window;

    EarlyDeflation(ProductPair pair, int lo, int hi) {
        this.pair = pair;
        this.lo = lo;
        this.hi = hi;
        // About 2√n balances the cost of the window with that of a sweep, and whole vectors have 8 entries.
        size = 8 * (int) Math.round(Math.sqrt(hi - lo + 1) / 4);
        start = hi + 1 - size;
        window = new ProductPair(size, pair.kernels).keepingSchurVectors();
        for (int i = 0; i < size; i++) {
            System.arraycopy(pair.a[start + i], start, window.a[i], 0, size);
            System.arraycopy(pair.b[start + i], start, window.b[i], 0, size);
        }
    }

    static boolean pays(int order) {
        return order >= SMALLEST_BLOCK;
    }

    void deflateAndSweep(BulgeChase chase) {
        List<Complex> eigenvalues = PeriodicQr.eigenvalues(window, () -> {});
        double[] spike = new double[size];
        Arrays.setAll(spike, i -> pair.a[start][start - 1] * window.qt[i][0]);
        int open = countOpen(spike);
        if (open < size) {
            pair.a[start][start - 1] = open == 0 ? 0 : restoreForm(spike, open);
            putBack();
        }
        if (size - open < ENOUGH * size) {
            chase.sweep(lo, start + open - 1, shiftsAmong(eigenvalues.subList(0, open)));
        }
    }

    /** How many eigenvalues are left above those that have converged. */
    private int countOpen(double[] spike) {
        int open = size;
        while (open > 0) {
            int last = open - 1;
            int first = last > 0 && window.a[last][last - 1] != 0 ? last - 1 : last;
            double[][] a = window.a;
            double scale = Math.abs(a[first][first])
                    + Math.abs(a[last][last])
                    + Math.min(Math.abs(a[first][last]), Math.abs(a[last][first]));
            if (Math.max(Math.abs(spike[first]), Math.abs(spike[last]))
                    > Math.max(Rounding.EPSILON * scale, PeriodicQr.NEGLIGIBLE)) {
                break;
            }
            open = first;
        }
        return open;
    }

    /** Folds the spike into one entry, which it returns, and makes the open part Hessenberg and triangular again. */
    private double restoreForm(double[] spike, int open) {
        Reflection fold = Reflection.ontoFirst(spike, 0, open);
        window.reflectQ(fold, 0, open);
        for (int j = 0; j < open - 1; j++) {
            Reflection z = Reflection.clearingColumn(window.b, j, j, open);
            window.reflectZ(z, j, open);
            Reflection q = Reflection.clearingColumn(window.a, j, j + 1, open);
            window.reflectQ(q, j, open);
            for (int i = j + 1; i < open; i++) {
                window.b[i][j] = 0;
                window.a[i][j] = i == j + 1 ? q.image() : 0;
            }
        }
        return fold.image();
    }

    private void putBack() {
        for (int i = 0; i < size; i++) {
            System.arraycopy(window.a[i], 0, pair.a[start + i], start, size);
            System.arraycopy(window.b[i], 0, pair.b[start + i], start, size);
        }
        var above = new Span(pair.reach(lo, hi).from(), start);
        transformColumns(pair.a, window.zt, above);
        transformColumns(pair.b, window.qt, above);
        if (pair.isWhole()) {
            transformRows(pair.a, window.qt, hi + 1);
            transformRows(pair.b, window.zt, hi + 1);
            transformRows(pair.qt, window.qt, 0);
            transformRows(pair.zt, window.zt, 0);
        }
    }

    private void transformColumns(double[][] matrix, double[][] transposed, Span rows) {
        var inner = new Span(start, hi + 1);
        var factor = new double[hi + 1][];
        for (int p = 0; p < size; p++) {
            factor[start + p] = new double[size];
            for (int j = 0; j < size; j++) {
                factor[start + p][j] = transposed[j][p];
            }
        }
        var product = new double[rows.to()][];
        for (int i = rows.from(); i < rows.to(); i++) {
            product[i] = new double[size];
        }
        pair.kernels.addProduct(product, matrix, factor, rows, inner, new Span(0, size));
        for (int i = rows.from(); i < rows.to(); i++) {
            System.arraycopy(product[i], 0, matrix[i], start, size);
        }
    }

    private void transformRows(double[][] matrix, double[][] transposed, int from) {
        var all = new Span(0, size);
        var columns = new Span(from, from + RowKernels.padded(pair.n - from));
        var product = new double[size][columns.to()];
        pair.kernels.addProduct(product, transposed, Arrays.copyOfRange(matrix, start, hi + 1), all, all, columns);
        for (int i = 0; i < size; i++) {
            System.arraycopy(product[i], from, matrix[start + i], from, pair.n - from);
        }
    }

    /** The lowest eigenvalues, up to half of the window, in conjugate or real pairs. */
    private List<Shifts> shiftsAmong(List<Complex> eigenvalues) {
        var shifts = new ArrayList<Shifts>();
        double unpaired = Double.NaN;
        for (int i = eigenvalues.size() - 1; i >= 0 && shifts.size() < size / 4; i--) {
            Complex value = eigenvalues.get(i);
            if (value.im() > 0) {
                shifts.add(new Shifts(value.re(), value.re(), value.im()));
            } else if (value.im() == 0 && Double.isNaN(unpaired)) {
                unpaired = value.re();
            } else if (value.im() == 0) {
                shifts.add(new Shifts(unpaired, value.re(), 0));
                unpaired = Double.NaN;
            }
        }
        return shifts;
    }
}
