package org.plectic.balancing.realization;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.BalancingFactors;
import org.plectic.api.balancing.BalancingKind;
import org.plectic.api.balancing.FactorPair;
import org.plectic.api.balancing.Guarantee;
import org.plectic.api.model.StateSpace;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.algebra.Mat;

/** Balances the energies that a passive model can store, under the supply rate uᵀy. */
@Component
@Published(
        id = "balancing.positive-real",
        solves = BalancingFactors.class,
        summary = "The kind of balancing whose reductions stay passive.",
        reference = "Desai and Pal, 1984; Harshavardhana, Jonckheere and Silverman, 1984",
        cost = "two Riccati equations and two Gramians",
        limits = "Needs a dense, strictly passive model, and so a positive definite D + Dᵀ. It has no error bound.")
public final class PositiveRealKind implements Solver<BalancingFactors, FactorPair> {
    private static final String NEED = "Positive-real balancing needs a stable, strictly passive model";

    @Override
    public Fit fit(BalancingFactors problem) {
        return Dissipation.fit(problem, BalancingKind.POSITIVE_REAL);
    }

    @Override
    public FactorPair solve(BalancingFactors problem, SolveContext context) {
        StateSpace given = problem.model();
        if (given.inputs() != given.outputs()) {
            throw new NoSolutionException(NEED + ", with as many inputs as outputs.");
        }
        if (Mat.of(given.d()).symmetric().cholesky().isEmpty()) {
            throw new NoSolutionException(
                    NEED + ", and D + Dᵀ is not positive definite. A small positive feedthrough makes it so.");
        }
        return new FactorPair(
                Dissipation.factors(given, model -> outputs(model, context), context), Guarantee.STABILITY);
    }

    private static Mat outputs(StateSpace model, SolveContext context) {
        RiccatiEquation equation = RiccatiEquation.of(model.a(), model.b())
                .withS(Mat.of(model.c()).t().negated().toMatrix())
                .withR(Mat.of(model.d()).symmetric().times(-2).toMatrix())
                .withDiscreteTime(model.isDiscrete());
        return Dissipation.loss(equation, NEED, context);
    }
}
