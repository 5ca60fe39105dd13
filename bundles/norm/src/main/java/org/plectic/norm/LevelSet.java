package org.plectic.norm;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.norm.gain.Sample;
import org.plectic.norm.level.LevelSearch;
import org.plectic.norm.model.Fits;

/** Raises a lower bound on the norm to the best gain between the crossings of its level, until none is higher. */
@Component
@Published(
        id = "norm.level-set",
        solves = PeakGain.class,
        summary = "Raises a lower bound to the best gain between the crossings of its level, converging quadratically.",
        reference = "Boyd and Balakrishnan, 1990",
        cost = "O(n³), about four eigenvalue problems of order 2n")
public final class LevelSet implements Solver<PeakGain, Peak> {
    private static final int MOST_LEVELS = 100;

    @Override
    public Fit fit(PeakGain problem) {
        return Fits.withLevelTests(problem.model(), 10);
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return LevelSearch.peak(
                problem, LevelSearch.Variant.SAMPLING, context, gain -> raise(gain, problem.tolerance(), context));
    }

    static Peak raise(LevelSearch gain, double tolerance, SolveContext context) {
        Sample best = gain.bestAtResonances();
        for (int step = 0; step < MOST_LEVELS; step++) {
            double level = best.level(tolerance);
            double[] crossings = gain.crossingsOf(level);
            best = gain.bestBetween(crossings, level).map(best::orHigher).orElse(best);
            if (best.gain() <= level) {
                return best.asPeak(level, tolerance, context);
            }
        }
        throw new NotConvergedException("The level still rose after " + MOST_LEVELS + " steps.");
    }
}
