package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.filled;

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
    private static final double BUDGET = 1e10;

    private static final int LEAST_INVERSIONS = 8;
    private static final int MOST_POWER_STEPS = 60;

    /** So much nearer to singular is a pencil at a pole than halfway to the boundary, if the pole is right. */
    private static final double PEAK_AT_POLE = 4;

    private final Pencil pencil;
    private final Map<Complex, Double> conditions = new HashMap<>();
    private final Map<Complex, Boolean> singular = new HashMap<>();

    private double spent;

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

    /**
     * How far a point may be from a simple pole, the rounding of the entries included, by inverse iteration at a third of
     * the cost of the other tests. NaN once the budget is spent.
     */
    double distanceToPole(Complex point) {
        if (!spend(1.0 / 3)) {
            return Double.NaN;
        }
        Pencil even = equilibratedAt(point);
        Mat e = even.eOrIdentity();
        LuFactors factors = even.at(point).lu();
        factors = factors.isSingular()
                ? even.at(point.times(1 + Rounding.OF_DATUM)).lu()
                : factors;
        if (factors.isSingular()) {
            return Double.POSITIVE_INFINITY;
        }
        Mat x = filled(even.order(), 1, (i, j) -> 2 + Math.cos(i));
        Mat y = x;
        double distance = 0;
        for (int step = 0; step < 3 && x.isFinite() && y.isFinite(); step++) {
            x = factors.solve(e.times(x)).normalizeColumns();
            y = factors.solveTransposed(e.t().times(y)).normalizeColumns();
            Complex overlap = y.t().times(e.times(x)).entry(0, 0);
            Complex quotient = y.t().times(even.a().times(x)).entry(0, 0).dividedBy(overlap);
            double rounding = Rounding.OF_DATUM
                    * y.abs().t().times(even.sizesAt(point).times(x.abs())).get(0, 0)
                    / overlap.abs();
            distance = step == 0 ? 0 : Math.max(distance, quotient.minus(point).abs() + rounding);
        }
        return x.isFinite() && y.isFinite() ? distance : Double.POSITIVE_INFINITY;
    }

    /** The side of a pole that is not off the boundary. Rounding scatters a multiple real pole into the plane. */
    Side undecided(Complex pole, StabilityBoundary boundary) {
        Complex point = boundary.time().isDiscrete() ? Complex.real(Math.copySign(1, pole.re())) : Complex.ZERO;
        boolean exact = pencil.termsOfA() == null
                && singular.computeIfAbsent(point, z -> ExactSingularity.holds(pencil, z.re()))
                && (pole.im() == 0 || mayHavePoleAt(pole.plus(point.minus(pole).times(StabilityBoundary.ABOUT_HALF))));
        return exact ? Side.ON_BOUNDARY : Side.UNDECIDED;
    }

    /** Infinite at a pole; NaN, which shows nothing, once the budget is spent. */
    private double condition(Complex point) {
        return conditions.computeIfAbsent(point, z -> {
            if (!spend(1)) {
                return Double.NaN;
            }
            Pencil even = equilibratedAt(z);
            LuFactors factors = even.at(z).lu();
            return factors.isSingular()
                    ? Double.POSITIVE_INFINITY
                    : perronRoot(factors.inverse().abs(), even.sizesAt(z));
        });
    }

    private boolean spend(double inversions) {
        spent += inversions;
        return spent <= Math.max(LEAST_INVERSIONS, BUDGET / Math.pow(pencil.order(), 3));
    }

    private Pencil equilibratedAt(Complex point) {
        var sizes = pencil.sizesAt(point).toReal();
        return pencil.scaled(Equilibration.of(sizes, sizes));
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
