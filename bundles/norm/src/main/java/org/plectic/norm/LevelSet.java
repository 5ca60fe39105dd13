package org.plectic.norm;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** Raises a lower bound on the norm to the best gain between the crossings of its level, until none is higher. */
@Component
@Published(
        id = "norm.level-set",
        solves = PeakGain.class,
        summary = "Raises a lower bound to the best gain between the crossings of its level, converging quadratically.",
        reference = "Boyd and Balakrishnan, 1990",
        cost = "O(n³), about four eigenvalue problems of order 2n")
public final class LevelSet implements Solver<PeakGain, Peak> {
    @Override
    public Fit fit(PeakGain problem) {
        return Fits.withLevelTests(problem.model(), 10);
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return Search.peak(problem, false, context, search -> search.raise(false, problem.tolerance()));
    }
}
