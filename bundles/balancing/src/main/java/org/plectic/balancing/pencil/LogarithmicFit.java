package org.plectic.balancing.pencil;

import java.util.Arrays;
import org.plectic.linalg.RowKernels;

/**
 * Ward's scaling, kept symmetric: the x that minimizes Σ (xᵢ + xⱼ + log₂|entry|)² over the entries of N and M that are
 * not negligible, by conjugate gradients on the normal equations.
 */
final class LogarithmicFit {
    /** Keeps the product of two factors, and that of their squares, representable. */
    static final int LARGEST_EXPONENT = 250;

    private static final double TOLERANCE = 1e-5;

    private final int order;

    /** The unknowns are x, and last a common exponent of the entries of M. */
    private final double[][] normal;

    private final double[] right;

    LogarithmicFit(int order) {
        this.order = order;
        normal = new double[order + 1][order + 1];
        right = new double[order + 1];
    }

    /** Asks that the entries whose logarithm is above a threshold get the target as theirs. */
    LogarithmicFit add(Magnitudes matrix, double threshold, double target, double weight) {
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                if (matrix.log(i, j) > threshold) {
                    normal[i][i] += weight;
                    normal[i][j] += weight;
                    right[i] += weight * (target - matrix.log(i, j));
                }
            }
        }
        return this;
    }

    /** Likewise, up to a factor that they share, so that the unit of the eigenvalues has no influence. */
    LogarithmicFit addUpToAFactor(Magnitudes matrix, double threshold, double target) {
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                if (matrix.log(i, j) > threshold) {
                    normal[i][order] += 1;
                    normal[order][i] += 1;
                    normal[order][order] += 0.5;
                    right[order] += (target - matrix.log(i, j)) / 2;
                }
            }
        }
        return add(matrix, threshold, target, 1);
    }

    int[] exponents() {
        return rounded(solve(), 0);
    }

    /** The exponents, less their mean. */
    int[] centredExponents() {
        double[] x = solve();
        return rounded(x, Arrays.stream(x).average().orElse(0));
    }

    private static int[] rounded(double[] x, double centre) {
        return Arrays.stream(x)
                .mapToInt(value ->
                        (int) Math.rint(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, value - centre))))
                .toArray();
    }

    /** The matrix may be singular, and the iteration then stays near the solution of least norm. */
    private double[] solve() {
        int size = order + 1;
        RowKernels kernels = RowKernels.plain();

        double[] x = new double[size];
        double[] residual = right.clone();
        double[] direction = new double[size];
        double[] smoothed = new double[size];
        double[] image = new double[size];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 2 * size; step++) {
            Arrays.setAll(smoothed, i -> residual[i] / Math.max(1, normal[i][i]));
            double energy = kernels.dot(residual, smoothed, 0, size);
            if (energy <= TOLERANCE) {
                break;
            }
            double carried = energy / previous;
            Arrays.setAll(direction, i -> smoothed[i] + carried * direction[i]);
            Arrays.setAll(image, i -> kernels.dot(normal[i], direction, 0, size));
            double length = energy / kernels.dot(direction, image, 0, size);
            kernels.axpy(length, direction, x, 0, size);
            kernels.axpy(-length, image, residual, 0, size);
            previous = energy;
        }
        return Arrays.copyOf(x, order);
    }
}
