package org.plectic.fractional;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** Halves an interval around the norm, by whether H_γ has an eigenvalue on the ray (jω)^ν. */
@Component
@Published(
        id = "fractional.bisection",
        solves = PeakGain.class,
        summary = "The norm of a fractional-order model by the γ-iteration, one bit a step.",
        reference = "Fadiga, Farges, Sabatier and Moze, 2011",
        cost = "O(n³) a step")
public final class FractionalBisection implements Solver<PeakGain, Peak> {
    @Override
    public Fit fit(PeakGain problem) {
        return Fractional.fit(problem.model(), 12_000, Fit::at);
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return Preparation.peak(problem, context, (gain, start) -> {
            var witnesses = new ArrayList<>(List.of(start));
            Bracket bracket = Bracket.bisect(start.gain(), problem.tolerance(), level -> {
                Sample best = gain.bestBetweenCrossings(level);
                witnesses.add(best);
                return best.gain() < level;
            });
            Sample best = witnesses.stream().reduce(Sample::orHigher).orElseThrow();
            return Peak.certified(best.gain(), gain.frequency(best), Math.max(best.gain(), bracket.high()));
        });
    }
}
