package org.plectic.staircase;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Norms.maxAbs;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.TriangularSylvester;

/** Moves the stable poles to the top of a Schur form, and decouples the two blocks by a Sylvester equation. */
@Component
@Published(
        id = "staircase.stability-split",
        solves = StabilitySplit.class,
        summary = "Splits a model into a stable part and the rest, by an ordered Schur form.",
        reference = "Bavely and Stewart, 1979",
        cost = "O(n³)",
        limits = "Loses accuracy, and warns, where a stable pole nearly meets one that is not.")
public final class SchurSplit implements Solver<StabilitySplit, StabilityParts> {
    private static final double WORRYING_COUPLING = 1e6;

    @Override
    public Fit fit(StabilitySplit problem) {
        return Costs.dense(problem.model().states(), 30);
    }

    @Override
    public StabilityParts solve(StabilitySplit problem, SolveContext context) {
        StateSpace model = problem.model();
        var boundary = new Boundary(model.time());
        var scaled = Realization.of(context.solve(StateScaling.of(model)).model());
        if (boundary.clearlyEncloses(scaled.a())) {
            return allStable(model);
        }
        RealSchur schur = RealSchur.of(scaled.a());
        List<Boundary.Side> sides = boundary.sides(schur);
        var stable = new boolean[sides.size()];
        var on = new ArrayList<Complex>();
        var past = new ArrayList<Complex>();
        for (int i = 0; i < stable.length; i++) {
            stable[i] = sides.get(i) == Boundary.Side.STABLE;
            if (!stable[i]) {
                (sides.get(i) == Boundary.Side.ON ? on : past)
                        .add(schur.eigenvalues().get(i));
            }
        }
        int n = stable.length;
        int k = n - on.size() - past.size();
        if (k == n) {
            return allStable(model);
        }
        Realization ordered = scaled.in(schur.reordered(stable));
        Realization first = ordered.restricted(0, k);
        Realization second = ordered.restricted(k, n);
        DMatrixRMaj x = TriangularSylvester.solve(first.a(), negated(second.a()), block(ordered.a(), 0, k, k, n));
        if (maxAbs(x) > WORRYING_COUPLING) {
            context.warn("The stable poles are hard to separate from the others, which can cost "
                    + Math.round(Math.log10(maxAbs(x))) + " digits.");
        }
        var inside = new Realization(first.a(), plus(first.b(), times(x, second.b())), first.c());
        var rest = new Realization(second.a(), second.b(), minus(second.c(), times(first.c(), x)));
        return new StabilityParts(
                inside.like(model), rest.like(model).withD(Matrix.zeros(model.outputs(), model.inputs())), on, past);
    }

    private static StabilityParts allStable(StateSpace model) {
        return new StabilityParts(model, Polynomials.zero(model), List.of(), List.of());
    }
}
