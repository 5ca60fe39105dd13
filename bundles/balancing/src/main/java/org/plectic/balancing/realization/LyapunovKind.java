package org.plectic.balancing.realization;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.BalancingFactors;
import org.plectic.api.balancing.BalancingKind;
import org.plectic.api.balancing.FactorPair;
import org.plectic.api.balancing.Guarantee;
import org.plectic.api.lyapunov.Gramians;

/** Balances the controllability and the observability Gramian. */
@Component
@Published(
        id = "balancing.lyapunov",
        solves = BalancingFactors.class,
        summary = "The kind of balancing whose values are the Hankel singular values.",
        reference = "Moore, 1981",
        cost = "two Gramians")
public final class LyapunovKind implements Solver<BalancingFactors, FactorPair> {
    @Override
    public Fit fit(BalancingFactors problem) {
        return problem.fitFor(BalancingKind.LYAPUNOV);
    }

    @Override
    public FactorPair solve(BalancingFactors problem, SolveContext context) {
        return new FactorPair(context.solve(Gramians.of(problem.model())), Guarantee.ERROR_BOUND);
    }
}
