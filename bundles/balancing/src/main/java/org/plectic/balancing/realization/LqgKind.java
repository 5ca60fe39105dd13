package org.plectic.balancing.realization;

import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Dense.gram;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.BalancingFactors;
import org.plectic.api.balancing.BalancingKind;
import org.plectic.api.balancing.FactorPair;
import org.plectic.api.balancing.Guarantee;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;

/** Balances the cost of regulating the model against the error of estimating its state. */
@Component
@Published(
        id = "balancing.lqg",
        solves = BalancingFactors.class,
        summary = "The kind of balancing that weighs states in closed loop, so that unstable ones are balanced too.",
        reference = "Jonckheere and Silverman, 1983",
        cost = "two Riccati equations and two Gramians",
        limits = "It has no bound on the open-loop error.")
public final class LqgKind implements Solver<BalancingFactors, FactorPair> {
    @Override
    public Fit fit(BalancingFactors problem) {
        return problem.fitFor(BalancingKind.LQG);
    }

    @Override
    public FactorPair solve(BalancingFactors problem, SolveContext context) {
        StateSpace model = problem.model();
        RiccatiSolution regulator = context.solve(regulation(model));
        RiccatiSolution filter = context.solve(regulation(model.dual()));
        Matrix r = filter.z().orElseGet(() -> costFactor(model.dual(), filter, context));
        Matrix l = regulator.z().orElseGet(() -> costFactor(model, regulator, context));
        GramianFactors factors = regulator.isLowRank() || filter.isLowRank()
                ? GramianFactors.lowRank(r, l, Math.max(regulator.residual(), filter.residual()))
                : GramianFactors.of(r, l, List.of());
        return new FactorPair(factors, Guarantee.NONE);
    }

    /** Minimizes the sum of yᵀy + uᵀu. */
    private static RiccatiEquation regulation(StateSpace model) {
        DMatrixRMaj d = model.d().dense();
        return RiccatiEquation.of(model.a(), model.b())
                .withE(model.eOrIdentity())
                .withC(model.c())
                .withS(Matrix.of(transposeTimes(model.c().dense(), d)))
                .withR(Matrix.of(shifted(gram(d), 1)))
                .withDiscreteTime(model.isDiscrete());
    }

    /** The cost is the observability Gramian of the closed loop with the outputs y and u. */
    private static Matrix costFactor(StateSpace model, RiccatiSolution solution, SolveContext context) {
        DMatrixRMaj k = solution.k().dense();
        Matrix a = Matrix.of(minus(model.a().dense(), times(model.b().dense(), k)));
        Matrix c = Matrix.of(stacked(minus(model.c().dense(), times(model.d().dense(), k)), k));
        StateSpace loop = StateSpace.of(a, Matrix.zeros(model.states(), 0), c)
                .withE(model.eOrIdentity())
                .withTime(model.time());
        return context.solve(Gramians.of(loop)).observability();
    }
}
