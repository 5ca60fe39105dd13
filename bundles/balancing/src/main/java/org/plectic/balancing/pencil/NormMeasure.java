package org.plectic.balancing.pencil;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plectic.linalg.Norms;

/**
 * What the default strategy lowers: log₂ of ‖DND‖^a·‖DMD‖^b / det(D)² in Frobenius norms, where a is half the number of
 * nonzero rows of N, and a + b is the order.
 *
 * <p>Rounding errors are proportional to these norms, while the coefficients of det(λN − M) grow with det(D)². For a
 * nonsingular N this is the product of the norms at a fixed determinant. No multiple of N, M or D changes a comparison.
 */
final class NormMeasure {
    private static final int SWEEPS = 20;

    /** What a step must gain, in bits. Smaller gains would drive a reducible pencil's couplings towards zero. */
    private static final double WORTHWHILE = 1;

    private final List<Magnitudes> matrices;
    private final double[] weights;

    /** Takes matrices that are not zero. */
    NormMeasure(Magnitudes n, Magnitudes m) {
        matrices = List.of(n, m);
        double a = n.nonzeroRows() / 2.0;
        weights = new double[] {a, n.order() - a};
    }

    double at(int[] exponents) {
        double measure = -2.0 * Arrays.stream(exponents).sum();
        for (int k = 0; k < 2; k++) {
            measure += weights[k] * log2(matrices.get(k).norm(exponents));
        }
        return Double.isFinite(measure) ? measure : Double.POSITIVE_INFINITY;
    }

    /** Doubles or halves single factors as long as that is worthwhile. */
    int[] descend(int[] start) {
        int[] x = start.clone();
        boolean moved = true;
        for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
            moved = false;
            List<Squares> squares = matrices.stream()
                    .map(matrix -> new Squares(matrix.scaled(x)))
                    .toList();
            for (int i = 0; i < x.length; i++) {
                int step = bestStep(squares, i, x[i]);
                if (step != 0) {
                    x[i] += step;
                    squares.get(0).scale(i, step);
                    squares.get(1).scale(i, step);
                    moved = true;
                }
            }
        }
        return x;
    }

    private int bestStep(List<Squares> squares, int i, int exponent) {
        IntToDoubleFunction ofN = squares.get(0).normAfter(i);
        IntToDoubleFunction ofM = squares.get(1).normAfter(i);
        IntToDoubleFunction measure = step ->
                weights[0] * log2(ofN.applyAsDouble(step)) + weights[1] * log2(ofM.applyAsDouble(step)) - 2 * step;
        int direction = measure.applyAsDouble(1) < measure.applyAsDouble(-1) ? 1 : -1;
        int step = 0;
        while (!squares.stream().allMatch(matrix -> matrix.isZeroRow(i))
                && Math.abs(exponent + step + direction) <= LogarithmicFit.LARGEST_EXPONENT
                && measure.applyAsDouble(step + direction) < measure.applyAsDouble(step) - WORTHWHILE) {
            step += direction;
        }
        return step;
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    /** The squares of a matrix's entries, relative to its norm at the start of a sweep. */
    private static final class Squares {
        private final double[][] entries;
        private double total = 1;

        Squares(double[][] matrix) {
            entries = matrix;
            double norm = Norms.length(
                    Arrays.stream(matrix).mapToDouble(Norms::length).toArray());
            for (double[] row : entries) {
                Arrays.setAll(row, j -> row[j] / norm * (row[j] / norm));
            }
        }

        boolean isZeroRow(int i) {
            return Arrays.stream(entries[i]).allMatch(entry -> entry == 0);
        }

        /** The norm, if row and column i were scaled by 2^step. */
        IntToDoubleFunction normAfter(int i) {
            double diagonal = entries[i][i];
            double cross = 2 * Math.max(0, Arrays.stream(entries[i]).sum() - diagonal);
            // What cancels here is known only to rounding; the next sweep starts from fresh sums.
            double rest = Math.max(total - cross - diagonal, 1e-12 * total);
            return step -> Math.sqrt(rest + Math.scalb(cross, 2 * step) + Math.scalb(diagonal, 4 * step));
        }

        void scale(int i, int step) {
            total = Math.pow(normAfter(i).applyAsDouble(step), 2);
            double factor = Math.scalb(1.0, 2 * step);
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] *= factor;
                entries[j][i] *= factor;
            }
        }
    }
}
