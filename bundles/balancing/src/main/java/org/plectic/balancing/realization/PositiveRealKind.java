package org.plectic.balancing.realization;

import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.symmetricPart;

import org.ejml.data.DMatrixRMaj;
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
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.Cholesky;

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
        if (Cholesky.of(symmetricPart(given.d().dense())).isEmpty()) {
            throw new NoSolutionException(
                    NEED + ", and D + Dᵀ is not positive definite. A small positive feedthrough makes it so.");
        }
        return new FactorPair(
                Dissipation.factors(given, model -> outputs(model, context), context), Guarantee.STABILITY);
    }

    private static DMatrixRMaj outputs(StateSpace model, SolveContext context) {
        RiccatiEquation equation = RiccatiEquation.of(model.a(), model.b())
                .withS(Matrix.of(negated(model.c().transpose().dense())))
                .withR(Matrix.of(scaled(-2, symmetricPart(model.d().dense()))))
                .withDiscreteTime(model.isDiscrete());
        return Dissipation.loss(equation, NEED, context);
    }
}
