package org.plectic.staircase;

import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.linalg.RealSchur;

/** The steps of {@link Minimal} for a standard model. */
final class HiddenModes {
    /** The subspace that the first pass keeps is less accurate than its residual shows. */
    private static final double GROWTH_AFTER_REMOVAL = 30;

    private final MinimalRealization problem;
    private final double growth;
    private final SolveContext context;
    private final Boundary boundary;
    private final List<Complex> unreachable = new ArrayList<>();
    private final List<Complex> unobservable = new ArrayList<>();

    HiddenModes(MinimalRealization problem, double growth, SolveContext context) {
        this.problem = problem;
        this.growth = growth;
        this.context = context;
        boundary = new Boundary(problem.model().time());
    }

    MinimalModel removeFrom(StateSpace given) {
        StateSpace model = problem.keepsStableModes() ? given : connected(given);
        var scaled = Realization.of(context.solve(StateScaling.of(model)).model());
        if (scaled.order() == 0 || (problem.keepsStableModes() && boundary.clearlyEncloses(scaled.a()))) {
            return new MinimalModel(model, unreachable, unobservable, List.of());
        }
        double[] inputs = Sizes.normalizers(Sizes.ofColumns(scaled.b()));
        double[] outputs = Sizes.normalizers(Sizes.ofRows(scaled.c()));
        Realization whole = scaled.withSignalsScaled(inputs, outputs);
        RealSchur schur = RealSchur.of(whole.a());
        List<Boundary.Side> sides = boundary.sides(schur);
        Function<Complex, Boundary.Side> side = mode -> sides.get(Clusters.nearest(schur.eigenvalues(), mode));
        Predicate<Complex> eligible = mode -> !problem.keepsStableModes() || side.apply(mode) != Boundary.Side.STABLE;

        var ranks = new Ranks(Ranks.chosen(problem.tolerance(), context), whole.order());
        double norm = Math.max(frobenius(whole.a()), Double.MIN_NORMAL);
        var reach = new Reachability("inputs", norm, ranks, growth, context);
        Realization part = reached(reach, whole, eligible);
        double grown =
                reach.removed.isEmpty() ? growth : GROWTH_AFTER_REMOVAL * Math.max(growth, ranks.droppedGrowth());
        var sight = new Reachability("outputs", norm, ranks, grown, context);
        part = reached(sight, part.dual(), eligible).dual();

        List<Complex> removed =
                Stream.concat(reach.removed.stream(), sight.removed.stream()).toList();
        if (removed.isEmpty()) {
            return new MinimalModel(model, unreachable, unobservable, ranks.report(context));
        }
        if (ranks.isAutomatic() && !ResponseGuard.agree(whole, part, removed, model.time())) {
            context.warn(removed.size() + " of the modes look hidden, but removing them would change the response, so"
                    + " they stay. The result may not be minimal.");
            return new MinimalModel(model, unreachable, unobservable, List.of());
        }
        unreachable.addAll(reach.removed);
        unobservable.addAll(sight.removed);
        if (sides.contains(Boundary.Side.ON) && part.order() > 0) {
            part = withExactBoundaryPoles(part, side, ranks.tolerance(grown) * norm);
        }
        StateSpace minimal = part.withSignalsScaled(reciprocals(inputs), reciprocals(outputs))
                .like(model);
        return new MinimalModel(minimal, unreachable, unobservable, ranks.report(context));
    }

    private StateSpace connected(StateSpace model) {
        Realization reached = Wiring.connected(Realization.of(model), unreachable);
        Realization seen = Wiring.connected(reached.dual(), unobservable).dual();
        return seen.order() == model.states() ? model : seen.like(model);
    }

    private Realization reached(Reachability test, Realization model, Predicate<Complex> eligible) {
        Realization rest = test.byClusters(model, eligible);
        return problem.keepsStableModes() ? rest : test.byStaircase(rest);
    }

    /** The smaller model no longer shows how much rounding its poles have seen, so those on the boundary go there. */
    private Realization withExactBoundaryPoles(Realization model, Function<Complex, Boundary.Side> side, double error) {
        RealSchur schur = RealSchur.of(model.a());
        for (int i = 0; i < model.order(); i++) {
            Complex pole = schur.eigenvalues().get(i);
            Complex move = boundary.nearest(pole).minus(pole);
            if (move.abs() <= error && side.apply(pole) == Boundary.Side.ON) {
                schur.t().add(i, i, move.re());
                if (pole.im() != 0) {
                    int partner = pole.im() > 0 ? i + 1 : i - 1;
                    schur.t().set(i, partner, schur.t().get(i, partner) * (1 + move.im() / pole.im()));
                }
            }
        }
        return model.in(schur);
    }
}
