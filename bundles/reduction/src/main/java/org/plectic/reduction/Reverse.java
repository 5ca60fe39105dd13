package org.plectic.reduction;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.reduction.Reduction;
import org.plectic.linalg.algebra.Realization;

/** Residualizes the leading balanced states and keeps the trailing ones, which often carry the high frequencies. */
@Component(service = Solver.class)
@Published(
        id = "reduction.reverse",
        solves = Reduction.class,
        summary = "Reverse residualization: keeps the trailing balanced states and the DC gain.",
        reference = Chang.REFERENCE,
        cost = "one balancing",
        limits = Chang.LIMITS)
public final class Reverse extends BalancedMethod {
    @Override
    Realization reduce(Balanced part, int order, Reduction problem, SolveContext context) {
        return part.residualized(withLeadingLast(part.states(), part.states().order() - order), order);
    }
}
