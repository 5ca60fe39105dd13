package org.plectic.balancing.pencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The default strategy: the best of several candidates that do no harm, and no scaling unless that is clearly better.
 *
 * <p>Better means a lower ‖DND‖^a·‖DMD‖^b / det(D)² in Frobenius norms, where a is half the number of nonzero rows of N
 * and a + b is the order. Rounding errors follow these norms, and the coefficients of det(λN − M) follow det(D)².
 *
 * <p>Harm means rows of N, or of M, that differ more in size than before. That would buy the accuracy of the small
 * eigenvalues with that of the large ones or the other way round, and could turn noise into rank.
 */
final class AutomaticScaling {
    /** Logarithms of fractions of the largest entry. */
    private static final double[] THRESHOLDS = {Double.NEGATIVE_INFINITY, -100, -46, -23};

    /** The second weight holds on to the balance of N, which matters where N is J and the eigenvalues span decades. */
    private static final double[] WEIGHTS_OF_N = {1, 1e4};

    /** The bits that a candidate must gain on an earlier one. */
    private static final double LEAST_GAIN = 8;

    /** The bits by which the rows may spread, since factors are rounded. */
    private static final double SLACK = 4;

    private static final int PRECISION = 52;
    private static final int SWEEPS = 30;

    private final Magnitudes n;
    private final Magnitudes m;
    private final int[] none;
    private final DoubleSummaryStatistics rowsOfN;
    private final DoubleSummaryStatistics rowsOfM;

    /** Takes matrices that are not zero. */
    AutomaticScaling(Magnitudes n, Magnitudes m) {
        this.n = n;
        this.m = m;
        none = new int[n.order()];
        rowsOfN = n.nonzeroRows(none);
        rowsOfM = m.nonzeroRows(none);
    }

    int[] exponents() {
        int[] best = none;
        double least = measure(none);
        for (int[] start : starts()) {
            for (int[] x : List.of(start, equilibrated(start))) {
                double value = measure(x);
                if (Double.isFinite(value) && value < least - LEAST_GAIN && isHarmless(x)) {
                    best = x;
                    least = value;
                }
            }
        }
        return best;
    }

    private List<int[]> starts() {
        List<int[]> starts = new ArrayList<>(List.of(none));
        int previous = -1;
        for (double threshold : THRESHOLDS) {
            double ofN = rowsOfN.getMax() + threshold;
            double ofM = rowsOfM.getMax() + threshold;
            int count = n.countAbove(ofN) + m.countAbove(ofM);
            if (count != previous) {
                for (double weight : WEIGHTS_OF_N) {
                    starts.add(new LogarithmicFit(n.order())
                            .add(n, ofN, rowsOfN.getMax(), weight)
                            .addUpToAFactor(m, ofM, rowsOfM.getMax())
                            .centredExponents());
                }
            }
            previous = count;
        }
        return starts;
    }

    /** Raises each row that is small in both matrices. No entry grows past the largest of its matrix. */
    private int[] equilibrated(int[] start) {
        int[] x = start.clone();
        double topOfN = n.nonzeroRows(x).getMax();
        double topOfM = m.nonzeroRows(x).getMax();
        boolean moved = true;
        for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
            double[] ofN = n.rowLogs(x);
            double[] ofM = m.rowLogs(x);
            moved = false;
            for (int i = 0; i < x.length; i++) {
                double room = Math.min(topOfN - ofN[i], topOfM - ofM[i]);
                int step =
                        Double.isFinite(room) ? Math.min((int) (room / 2), LogarithmicFit.LARGEST_EXPONENT - x[i]) : 0;
                x[i] += step;
                moved |= step > 0;
            }
        }
        return x;
    }

    private double measure(int[] x) {
        double a = rowsOfN.getCount() / 2.0;
        return a * n.logOfNorm(x)
                + (x.length - a) * m.logOfNorm(x)
                - 2.0 * Arrays.stream(x).sum();
    }

    /** A row of M that is below the precision is lost either way. */
    private boolean isHarmless(int[] x) {
        return spread(n.nonzeroRows(x)) <= spread(rowsOfN) + SLACK
                && Math.min(spread(m.nonzeroRows(x)), PRECISION) <= spread(rowsOfM) + SLACK;
    }

    private static double spread(DoubleSummaryStatistics rows) {
        return rows.getMax() - rows.getMin();
    }
}
