package org.plectic.linalg.poles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.linalg.algebra.Rounding;

/**
 * Whether rounding each entry of a pencil, relative to itself, can make a point z a pole. It cannot if that rounding
 * times ρ(|(zE − A)⁻¹|(|A| + |z||E|)) is below 1 (Bauer, 1963; Rump, 1999). The test holds beyond first order, and in all
 * units alike.
 */
final class EntrywiseTest {
    /** The cubes of the orders that are inverted may add up to this, which takes a few seconds. */
    private static final double BUDGET = 5e9;

    private static final int LEAST_POINTS = 8;
    private static final int MOST_POWER_STEPS = 60;

    /** So much nearer to singular is a pencil at a pole than halfway to the boundary, if the pole is right. */
    private static final double PEAK_AT_POLE = 4;

    private final Pencil pencil;
    private final Map<Complex, Double> conditions = new HashMap<>();
    private final Map<Complex, Boolean> singular = new HashMap<>();

    EntrywiseTest(Pencil pencil) {
        this.pencil = pencil;
    }

    boolean mayHavePoleAt(Complex point) {
        return !(Rounding.OF_DATUM * condition(point) < 1);
    }

    /** The nearest point of the boundary may be another pole's, so a barrier on the way there counts too. */
    boolean keepsOffBoundary(Complex pole, StabilityBoundary boundary) {
        return !mayHavePoleAt(boundary.nearest(pole)) || !mayHavePoleAt(boundary.halfway(pole));
    }

    /** Whether a pole that was computed elsewhere is much nearer to one of this pencil than to the boundary. */
    boolean confirms(Complex pole, StabilityBoundary boundary) {
        double atPole = condition(pole);
        return atPole >= PEAK_AT_POLE * condition(boundary.nearest(pole))
                || atPole >= PEAK_AT_POLE * condition(boundary.halfway(pole));
    }

    /** Whether the entries as they stand make 0, 1 or −1 a pole. */
    boolean isSingularAt(Complex point) {
        return singular.computeIfAbsent(point, z -> ExactSingularity.holds(pencil, z.re()));
    }

    /** Infinite at a pole; NaN, which shows nothing, once the budget is spent. */
    private double condition(Complex point) {
        boolean affordable = conditions.size() < Math.max(LEAST_POINTS, BUDGET / Math.pow(pencil.order(), 3));
        return affordable
                ? conditions.computeIfAbsent(point, this::compute)
                : conditions.getOrDefault(point, Double.NaN);
    }

    private double compute(Complex point) {
        Mat sizes = pencil.sizesOfA().plus(pencil.sizesOfE().times(point.abs()));
        var units = Equilibration.of(sizes.toReal(), sizes.toReal());
        LuFactors factors = pencil.at(point)
                .scaleRows(units.left())
                .scaleColumns(units.right())
                .lu();
        return factors.isSingular()
                ? Double.POSITIVE_INFINITY
                : perronRoot(
                        factors.inverse().abs(), sizes.scaleRows(units.left()).scaleColumns(units.right()));
    }

    /** An upper bound on ρ(XY) for nonnegative X and Y, which any positive vector gives (Collatz, 1942). */
    private static double perronRoot(Mat x, Mat y) {
        var vector = new double[x.rows()];
        Arrays.fill(vector, 1);
        double bound = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_POWER_STEPS; step++) {
            double[] image = x.times(y.times(Mats.column(vector))).toArray();
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int i = 0; i < vector.length; i++) {
                least = Math.min(least, image[i] / vector[i]);
                most = Math.max(most, image[i] / vector[i]);
            }
            if (!Double.isFinite(most)) {
                break;
            }
            bound = Math.min(bound, most);
            if (most <= 1.05 * least) {
                break;
            }
            // The geometric mean of two iterates settles where the plain iteration would go round in a cycle.
            for (int i = 0; i < vector.length; i++) {
                vector[i] *= Math.sqrt(image[i] / vector[i] / most);
            }
        }
        return bound;
    }
}
