package org.plectic.balancing;

import java.util.Arrays;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.StrongComponents;

/**
 * Finds the units of a descriptor model's equations and states. Rows and columns of |A| + τ|E| are brought to unit sums
 * in turn (Lemonnier and Van Dooren, 2006), where τ is the model's typical speed. A row of E that is only rounding
 * noise stays noise, since A sets that row's factor. B and C then decide the units of one subsystem against another.
 */
final class DescriptorUnits {
    private static final int MOST_SWEEPS = 100;

    /** A chain of algebraic equations has no speed of its own: each sweep would make it look three times as fast. */
    private static final int TIMING_SWEEPS = 4;

    /** Going on to exact sums would wear away the links of a block triangular pencil. */
    private static final double CLOSE_ENOUGH = 1.5;

    /** A row whose speed is this far from the median has only rounding noise in E, or in A. */
    private static final double NOISE = 1e12;

    /** The factors on the equations, before rounding to powers of two. */
    final double[] left;

    /** The factors on the states, before rounding to powers of two. */
    final double[] right;

    private final EntrySizes a;
    private final EntrySizes e;
    private double speed = 1;

    DescriptorUnits(StateSpace model) {
        a = EntrySizes.of(model.a());
        e = EntrySizes.of(model.eOrIdentity());
        left = new double[model.states()];
        right = new double[model.states()];
        Arrays.fill(left, 1);
        Arrays.fill(right, 1);
        equilibrate(model.isDiscrete());
        balanceSubsystems(model);
    }

    private void equilibrate(boolean discrete) {
        EntrySizes aColumns = a.transpose();
        EntrySizes eColumns = e.transpose();
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > CLOSE_ENOUGH; sweep++) {
            if (!discrete && sweep < TIMING_SWEEPS) {
                speed = typicalSpeed();
            }
            change = Math.max(normalize(a, e, left, right), normalize(aColumns, eColumns, right, left));
        }
    }

    /** Gives each line a unit sum, and returns the largest change of a factor. */
    private double normalize(EntrySizes ofA, EntrySizes ofE, double[] own, double[] across) {
        double change = 1;
        for (int i = 0; i < own.length; i++) {
            double factor = 1 / (ofA.rowSum(i, across) + speed * ofE.rowSum(i, across));
            if (PowerOfTwoScaling.isSafe(factor)) {
                change = Math.max(change, Math.max(factor / own[i], own[i] / factor));
                own[i] = factor;
            }
        }
        return change;
    }

    /**
     * The geometric mean of the rows' speeds. Their median would not do: where slow rows are the majority, it follows the
     * scaling that it causes, until the fast rows of E are lost in rounding.
     */
    private double typicalSpeed() {
        var ratios = new double[left.length];
        int count = 0;
        for (int i = 0; i < ratios.length; i++) {
            double ratio = a.rowSum(i, right) / e.rowSum(i, right);
            if (ratio > 0 && Double.isFinite(ratio)) {
                ratios[count++] = ratio;
            }
        }
        Arrays.sort(ratios, 0, count);
        if (count == 0) {
            return 1;
        }
        double median = ratios[(count - 1) / 2];
        double logarithm = Arrays.stream(ratios, 0, count)
                .filter(ratio -> ratio < NOISE * median && ratio > median / NOISE)
                .map(ratio -> Math.log(ratio / median))
                .average()
                .orElse(0);
        return median * Math.exp(logarithm);
    }

    private void balanceSubsystems(StateSpace model) {
        int n = left.length;
        var links = new SubsystemBalance(a.beside(e, speed), left, right);
        StrongComponents subsystems = links.rowsJoinedWithColumns();
        var rowGroup = new int[n];
        var columnGroup = new int[n];
        Arrays.setAll(rowGroup, subsystems::of);
        Arrays.setAll(columnGroup, j -> subsystems.of(n + j));
        double[] factors = links.factors(model, subsystems.count(), rowGroup, columnGroup);
        Arrays.setAll(left, i -> left[i] / factors[rowGroup[i]]);
        Arrays.setAll(right, j -> right[j] * factors[columnGroup[j]]);
    }
}
