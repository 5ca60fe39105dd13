package org.plectic.fractional;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.model.StateSpace;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.linalg.poles.Dynamics;

/** A fractional model is stable if every pole λ has |arg λ| &gt; νπ/2. */
@Component
@Published(
        id = "fractional.matignon",
        solves = Poles.class,
        summary = "Sorts a fractional-order model's poles by their angle.",
        reference = "Matignon, 1996",
        cost = "O(n³)",
        limits = "A pole that rounding the entries could move across the boundary is undecided.")
public final class Matignon implements Solver<Poles, PoleMap> {
    @Override
    public Fit fit(Poles problem) {
        return Fractional.fit(problem.model(), 30, Fit::at);
    }

    @Override
    public PoleMap solve(Poles problem, SolveContext context) {
        StateSpace model = problem.model();
        StateSpace finite =
                model.isDescriptor() ? context.solve(PolynomialSplit.of(model)).finitePart() : model;
        return Dynamics.ofPart(finite, model).poles().toMap();
    }
}
