package org.plectic.fractional.lmi;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lmi.LmiFeasibility;
import org.plectic.api.lmi.LmiVerdict;

/**
 * Maximizes the margin t with F(x) − tI positive definite along the central path of a logarithmic barrier, and stops as
 * soon as the sign of the largest margin is known.
 */
@Component
@Published(
        id = "fractional.interior-point",
        solves = LmiFeasibility.class,
        summary = "Decides small linear matrix inequalities by a barrier method.",
        reference = "Nesterov and Nemirovskii, 1994",
        cost = "O(k²(k + Σn²)) a step, for k unknowns",
        limits = "At most 800 unknowns. A margin below 1e-13 of the data counts as none.")
public final class InteriorPoint implements Solver<LmiFeasibility, LmiVerdict> {
    private static final int MOST_UNKNOWNS = 800;
    private static final int MOST_STEPS = 600;
    private static final double LEAST_MARGIN = 1e-13;
    private static final double WEIGHT_GROWTH = 30;

    /** Below this Newton decrement, the duality gap is at most twice that on the central path. */
    private static final double CENTRED = 0.25;

    @Override
    public Fit fit(LmiFeasibility problem) {
        double k = problem.unknowns();
        if (k > MOST_UNKNOWNS) {
            return Fit.decline("it takes at most " + MOST_UNKNOWNS + " unknowns, not " + problem.unknowns());
        }
        double entries = problem.inequalities().stream()
                .mapToDouble(each -> Math.pow(each.order(), 2))
                .sum();
        return Fit.at(100 * k * k * (k + entries)).needing(5 * k * (k + entries));
    }

    @Override
    public LmiVerdict solve(LmiFeasibility problem, SolveContext context) {
        var barrier = new Barrier(problem);
        Barrier.Point point = barrier.start();
        double weight = barrier.degree();
        for (int step = 0; step < MOST_STEPS; step++) {
            context.checkpoint();
            if (point.margin() > LEAST_MARGIN) {
                return LmiVerdict.feasible(barrier.unknowns(point), point.margin() * barrier.unit());
            }
            Barrier.Direction direction = barrier.newton(point, weight);
            if (direction.decrement() > CENTRED) {
                point = barrier.search(point, direction, weight);
                continue;
            }
            double gap = 2 * barrier.degree() / weight;
            if (point.margin() + gap < 0 || gap < LEAST_MARGIN) {
                return LmiVerdict.infeasible((point.margin() + gap) * barrier.unit());
            }
            weight *= WEIGHT_GROWTH;
        }
        throw new NotConvergedException("The barrier method did not settle in " + MOST_STEPS + " steps.");
    }
}
