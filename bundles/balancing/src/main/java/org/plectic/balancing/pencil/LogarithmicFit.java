package org.plectic.balancing.pencil;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RowKernels;

/**
 * Ward's scaling, kept symmetric: the x that minimizes Σ (xᵢ + xⱼ + log₂|entry|)² over the entries of N and M that are
 * not negligible, by conjugate gradients on the normal equations.
 */
final class LogarithmicFit {
    /** Keeps the product of two factors, and that of their squares, representable. */
    static final int LARGEST_EXPONENT = 250;

    private static final double TOLERANCE = 1e-7;

    private final int order;

    /** The unknowns are x, and last a common exponent of the entries of M. */
    private final DMatrixRMaj normal;

    private final double[] right;

    private LogarithmicFit(int order) {
        this.order = order;
        normal = Dense.zeros(order + 1, order + 1);
        right = new double[order + 1];
    }

    /** Brings the entries above the threshold near 1. */
    static int[] towardsOne(Magnitudes n, Magnitudes m, double threshold) {
        var fit = new LogarithmicFit(n.order());
        fit.add(n, threshold, 1, false);
        fit.add(m, threshold, 1, false);
        return rounded(fit.solve());
    }

    /**
     * Brings the entries of each matrix near one another, leaving out those below a fraction of its norm. The unit of the
     * eigenvalues has no influence.
     */
    static int[] towardsEachOther(Magnitudes n, Magnitudes m, double fraction) {
        var fit = new LogarithmicFit(n.order());
        int[] none = new int[n.order()];
        double ofN = n.norm(none);
        double ofM = m.norm(none);
        fit.add(n, fraction * ofN, ofN, false);
        fit.add(m, fraction * ofM, ofM, true);
        double[] x = fit.solve();
        double mean = Arrays.stream(x).average().orElse(0);
        return rounded(Arrays.stream(x).map(value -> value - mean).toArray());
    }

    private static int[] rounded(double[] x) {
        return Arrays.stream(x)
                .mapToInt(value -> (int) Math.rint(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, value))))
                .toArray();
    }

    private void add(Magnitudes matrix, double threshold, double unit, boolean withCommonExponent) {
        double logOfUnit = Math.log(unit);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                if (matrix.get(i, j) > threshold) {
                    double log = (Math.log(matrix.get(i, j)) - logOfUnit) / Math.log(2);
                    addTerm(withCommonExponent ? new int[] {i, j, order} : new int[] {i, j}, log, i == j ? 1 : 2);
                }
            }
        }
    }

    /** Adds weight·(the sum of these unknowns + log)². */
    private void addTerm(int[] unknowns, double log, int weight) {
        for (int p : unknowns) {
            right[p] -= weight * log;
            for (int q : unknowns) {
                normal.data[p * (order + 1) + q] += weight;
            }
        }
    }

    /** The matrix may be singular, and the iteration then stays near the solution of least norm. */
    private double[] solve() {
        int size = order + 1;
        RowKernels kernels = RowKernels.plain();
        double[][] rows = Blocks.toRows(normal);
        double[] x = new double[size];
        double[] residual = right.clone();
        double[] direction = new double[size];
        double[] smoothed = new double[size];
        double[] image = new double[size];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 2 * size; step++) {
            Arrays.setAll(smoothed, i -> residual[i] / Math.max(1, rows[i][i]));
            double energy = kernels.dot(residual, smoothed, 0, size);
            if (energy <= TOLERANCE) {
                break;
            }
            double carried = energy / previous;
            Arrays.setAll(direction, i -> smoothed[i] + carried * direction[i]);
            Arrays.setAll(image, i -> kernels.dot(rows[i], direction, 0, size));
            double length = energy / kernels.dot(direction, image, 0, size);
            kernels.axpy(length, direction, x, 0, size);
            kernels.axpy(-length, image, residual, 0, size);
            previous = energy;
        }
        return Arrays.copyOf(x, order);
    }
}
