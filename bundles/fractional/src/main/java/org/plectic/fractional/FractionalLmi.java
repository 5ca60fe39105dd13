package org.plectic.fractional;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.linalg.algebra.Mat;

/**
 * The γ-iteration in which two linear matrix inequalities, one for each ray, take the place of the eigenvalue test. They
 * prove the upper bound. They name no frequency, so the lower bound is the gain between the last level's crossings.
 */
@Component
@Published(
        id = "fractional.lmi",
        solves = PeakGain.class,
        summary = "The norm of a fractional-order model by bisection on two LMI feasibility tests.",
        reference = "Fadiga, Farges, Sabatier and Moze, 2011",
        cost = "O(n⁶) a step",
        limits = "12n² unknowns, so a few states only. The bounds close to 1e-6 at best. No band.")
public final class FractionalLmi implements Solver<PeakGain, Peak> {
    /** Nearer to the norm, the margin of the inequalities sinks below rounding. */
    private static final double RESOLUTION = 1e-6;

    private static final int LARGEST_ORDER = 30;
    private static final int REFINEMENTS = 3;

    @Override
    public Fit fit(PeakGain problem) {
        double n = problem.model().states();
        return Fractional.fit(problem.model(), 1e7 * n * n * n, cost -> {
            if (n > LARGEST_ORDER) {
                return Fit.decline("its inequalities would have " + Math.round(12 * n * n) + " unknowns");
            }
            return problem.isBandLimited()
                    ? Fit.decline("its inequalities cover all frequencies")
                    : Fit.onRequest(cost);
        });
    }

    @Override
    public Peak solve(PeakGain problem, SolveContext context) {
        return Preparation.peak(problem, context, (gain, start) -> {
            double tolerance = Math.max(problem.tolerance(), RESOLUTION);
            Bracket bracket = Bracket.bisect(start.gain(), tolerance, level -> isBound(gain.model(), level, context));
            Sample best = start.orHigher(gain.bestBetweenCrossings(bracket.low()));
            for (int step = 0; step < REFINEMENTS; step++) {
                best = best.orHigher(gain.bestBetweenCrossings(best.gain() * (1 + problem.tolerance())));
            }
            double gap = bracket.high() / best.gain() - 1;
            if (gap < 0) {
                throw new NotConvergedException("Rounding made the inequalities feasible below the norm.");
            }
            if (gap > problem.tolerance()) {
                context.warn("The inequalities prove the upper bound only to within " + Report.digits(gap, 2)
                        + " of the value. The method level-set closes that gap.");
            }
            return Peak.certified(best.gain(), gain.frequency(best), bracket.high());
        });
    }

    private static boolean isBound(StateSpace model, double level, SolveContext context) {
        Mat h = new LevelMatrix(model, level).matrix();
        double angle = Fractional.angle(model);
        try {
            return context.solve(RayInequalities.avoiding(h, angle)).isFeasible()
                    && context.solve(RayInequalities.avoiding(h, -angle)).isFeasible();
        } catch (NotConvergedException undecided) {
            // Only a feasible point proves a bound, so a margin that is lost in rounding proves none.
            return false;
        }
    }
}
