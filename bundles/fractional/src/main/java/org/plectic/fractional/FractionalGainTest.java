package org.plectic.fractional;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.GainTest;
import org.plectic.api.norm.GainVerdict;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** One test of H_γ's eigenvalues decides whether the gain stays below γ. */
@Component
@Published(
        id = "fractional.level-set",
        solves = GainTest.class,
        summary = "Tests a bound on a fractional-order model's gain by one eigenvalue problem.",
        reference = "Fadiga, Farges, Sabatier and Moze, 2011",
        cost = "O(n³)")
public final class FractionalGainTest implements Solver<GainTest, GainVerdict> {
    @Override
    public Fit fit(GainTest problem) {
        return Fractional.fit(problem.model(), 400, Fit::at);
    }

    @Override
    public GainVerdict solve(GainTest problem, SolveContext context) {
        return Preparation.search(
                PeakGain.linf(problem.model()),
                context,
                infinite -> unbounded(infinite, context),
                gain -> test(gain, problem.level()));
    }

    private static GainVerdict unbounded(Peak infinite, SolveContext context) {
        if (!infinite.certified()) {
            context.warn("The verdict is not certain: " + infinite.reason().orElseThrow() + ".");
        }
        return GainVerdict.reached(infinite.frequency(), infinite.value());
    }

    private static GainVerdict test(RayGain gain, double level) {
        Sample best = gain.bestAtResonances();
        if (best.gain() < level && gain.model().states() > 0) {
            best = gain.bestBetweenCrossings(level);
        }
        return best.gain() < level ? GainVerdict.provenBelow() : GainVerdict.reached(gain.frequency(best), best.gain());
    }
}
