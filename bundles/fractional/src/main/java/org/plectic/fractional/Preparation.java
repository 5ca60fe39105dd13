package org.plectic.fractional;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.plectic.api.DeclinedException;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;

/** What comes before every search along the ray: the cases in which the norm is infinite, hidden modes, and scaling. */
final class Preparation {
    private Preparation() {}

    /** The infinite norm with its reason, or else what the search finds on a scaled standard model. */
    static <R> R search(
            PeakGain problem, SolveContext context, Function<Peak, R> infinite, Function<RayGain, R> search) {
        StateSpace model = problem.model();
        if (model.isDescriptor()) {
            PolynomialParts parts = context.solve(PolynomialSplit.of(model));
            if (!parts.isProper() && Double.isFinite(problem.band().to())) {
                throw new DeclinedException("it takes no improper model in a finite band");
            }
            if (!parts.isProper()) {
                return infinite.apply(Peak.infinite(
                        Peak.Cause.IMPROPER,
                        Double.POSITIVE_INFINITY,
                        "the model is improper: its gain grows without bound"));
            }
            model = parts.proper();
        }
        PoleMap poles = context.solve(Poles.of(model));
        if (!poles.isStable()) {
            model = withoutHiddenModes(model, context);
            poles = context.solve(Poles.of(model));
        }
        Optional<Peak> unbounded = unbounded(problem, poles);
        if (unbounded.isPresent()) {
            return infinite.apply(unbounded.get());
        }
        StateSpace scaled = context.solve(StateScaling.of(model)).model();
        return search.apply(new RayGain(scaled, poles.all(), problem.band(), context));
    }

    /** The same for a norm, with the zero response settled too. The search starts from a positive gain. */
    static Peak peak(PeakGain problem, SolveContext context, BiFunction<RayGain, Sample, Peak> search) {
        return search(problem, context, peak -> peak, gain -> {
            Sample start = gain.bestAtResonances();
            boolean constant = start.gain() == 0 || gain.model().states() == 0;
            return constant
                    ? Peak.certified(start.gain(), gain.frequency(start), start.gain())
                    : search.apply(gain, start);
        });
    }

    private static StateSpace withoutHiddenModes(StateSpace model, SolveContext context) {
        MinimalModel minimal = context.solveQuietly(MinimalRealization.ofUnstableModes(model));
        if (!minimal.hidden().isEmpty()) {
            context.warn("The mode " + Report.number(minimal.hidden().get(0))
                    + " is not stable. It cannot be reached or seen, so it does not count in the norm.");
        }
        return minimal.model();
    }

    private static Optional<Peak> unbounded(PeakGain problem, PoleMap poles) {
        boolean needsStability = problem.kind() == PeakGain.Kind.HINF;
        double nu = problem.model().time().nu();
        if (needsStability && !poles.unstable().isEmpty()) {
            Complex pole = poles.unstable().get(0);
            String reason = "the pole " + Report.number(pole) + " is unstable: its angle is below νπ/2";
            return Optional.of(Peak.infinite(Peak.Cause.UNSTABLE, Math.pow(pole.abs(), 1 / nu), reason));
        }
        for (Complex pole : poles.onBoundary()) {
            // Rounding scatters a pole at 0 in all directions.
            boolean onRay = Math.cos(Math.abs(pole.arg()) - Fractional.angle(problem.model())) > 0.99;
            double frequency = onRay ? Math.pow(pole.abs(), 1 / nu) : 0;
            if (needsStability || problem.band().contains(frequency)) {
                String reason = "the pole " + Report.number(pole) + " lies on the stability boundary";
                return Optional.of(Peak.infinite(Peak.Cause.BOUNDARY_POLE, frequency, reason));
            }
        }
        return Optional.empty();
    }
}
