package org.plectic.reduction;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.reduction.Reduction;
import org.plectic.linalg.algebra.Realization;

/**
 * Truncates, then moves D so that the DC gain is exact. The error can exceed twice the tail. It is at most four times
 * the tail, because the move is the truncation's error at one frequency.
 */
@Component(service = Solver.class)
@Published(
        id = "reduction.corrected-truncation",
        solves = Reduction.class,
        summary =
                "Balanced truncation with D corrected to the DC gain, within four times the sum of the dropped values.",
        reference = "Gajic and Lelic, 2001",
        cost = "one balancing",
        limits = "It does not keep passivity.")
public final class CorrectedTruncation extends BalancedMethod {
    @Override
    Realization reduce(Balanced part, int order, Reduction problem, SolveContext context) {
        return part.corrected(part.states().restricted(0, order));
    }

    @Override
    OptionalDouble tailFactor(Reduction problem) {
        return OptionalDouble.of(4);
    }

    @Override
    boolean truncates() {
        return true;
    }
}
