package org.plectic.fractional;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** Raises a lower bound on the norm to the best gain between the crossings of its level, until none is higher. */
@Component
@Published(
        id = "fractional.level-set",
        solves = PeakGain.class,
        summary = "The norm of a fractional-order model by level sets, converging quadratically.",
        reference = "Fadiga, Farges, Sabatier and Moze, 2011; Boyd and Balakrishnan, 1990",
        cost = "O(n³) a step")
public final class FractionalLevelSet implements Solver<PeakGain, Peak> {
    private static final int MOST_STEPS = 100;

    @Override
    public Fit fit(PeakGain problem) {
        return Fractional.fit(problem.model(), 1500, Fit::at);
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return Preparation.peak(problem, context, (gain, start) -> climb(gain, start, problem.tolerance()));
    }

    private static Peak climb(RayGain gain, Sample start, double tolerance) {
        Sample best = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double level = best.gain() * (1 + tolerance);
            best = best.orHigher(gain.bestBetweenCrossings(level));
            if (best.gain() <= level) {
                return Peak.certified(best.gain(), gain.frequency(best), level);
            }
        }
        throw new NotConvergedException("The level still rose after " + MOST_STEPS + " steps.");
    }
}
