package org.plectic.staircase;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.ScaledModel;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.linalg.algebra.Realization;
import org.plectic.staircase.common.Costs;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.ZeroModel;
import org.plectic.staircase.descriptor.SplitSearch;

/**
 * Separates the infinite eigenvalues from the finite ones, and changes as little as it can. A nonsingular E stays, plain
 * algebraic equations are eliminated, and only the irreducible blocks with others go through a staircase form.
 */
@Component
@Published(
        id = "staircase.polynomial-split",
        solves = PolynomialSplit.class,
        summary = "Splits a descriptor model of any index into a standard model and a polynomial.",
        reference = "Van Dooren, 1979",
        cost = "O(n³) for each step of the index",
        limits =
                "Unless zeros of E show the algebraic equations, a pole 14 decades faster than those of its block counts as infinite.")
public final class InfiniteSplit implements Solver<PolynomialSplit, PolynomialParts> {
    @Override
    public List<Option<?>> options() {
        return List.of(Ranks.TOLERANCE);
    }

    @Override
    public Fit fit(PolynomialSplit problem) {
        return problem.model().isDescriptor() ? Costs.dense(problem.model().states(), 60) : Fit.at(0);
    }

    @Override
    public PolynomialParts solve(PolynomialSplit problem, SolveContext context) {
        StateSpace model = problem.model();
        if (!model.isDescriptor() || model.states() == 0) {
            StateSpace standard = model.isDescriptor() ? Realization.of(model).like(model) : model;
            return new PolynomialParts(standard, standard, List.of(), ZeroModel.like(model), 0, List.of());
        }
        ScaledModel scaled = context.solve(StateScaling.of(model));
        return new SplitSearch(model, scaled, context).parts(Ranks.chosen(problem.tolerance(), context));
    }
}
