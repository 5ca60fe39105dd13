package org.plectic.staircase;

import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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

    private static final double AGREEMENT = 1e-7;

    /** A hidden unstable mode that stays makes a norm infinite, which is worse than losing digits of a stiff model. */
    private static final double ROUGH_AGREEMENT = 1e-4;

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

        double tolerance = Ranks.chosen(problem.tolerance(), context);
        List<Complex> damped = schur.eigenvalues().stream()
                .filter(mode -> side.apply(mode) != Boundary.Side.ON)
                .toList();
        var removal = new Removal(whole, eligible, tolerance);
        if (tolerance == 0 && !removal.keepsResponse(damped)) {
            int doubtful = whole.order() - removal.part.order();
            // Whatever the estimates of magnified errors say, what is at the level of rounding itself may still go.
            removal = new Removal(whole, eligible, removal.ranks.tolerance(1));
            if (!removal.keepsResponse(damped)) {
                context.warn(doubtful + " of the modes look hidden, but removing them would change the response, so"
                        + " they stay. The result may not be minimal.");
                return new MinimalModel(model, unreachable, unobservable, List.of());
            }
        }
        Realization part = removal.part;
        if (part.order() == whole.order()) {
            return new MinimalModel(model, unreachable, unobservable, removal.ranks.report(context));
        }
        double error = removal.ranks.tolerance(GROWTH_AFTER_REMOVAL * growth) * frobenius(whole.a());
        UnaryOperator<Complex> exact = mode -> side.apply(mode) == Boundary.Side.ON
                        && boundary.nearest(mode).minus(mode).abs() <= error
                ? boundary.nearest(mode)
                : mode;
        removal.reach.removed.stream().map(exact).forEach(unreachable::add);
        removal.sight.removed.stream().map(exact).forEach(unobservable::add);
        if (sides.contains(Boundary.Side.ON) && part.order() > 0) {
            part = withPolesMoved(part, exact);
        }
        StateSpace minimal = part.withSignalsScaled(reciprocals(inputs), reciprocals(outputs))
                .like(model);
        return new MinimalModel(minimal, unreachable, unobservable, removal.ranks.report(context));
    }

    private StateSpace connected(StateSpace model) {
        Realization reached = Wiring.connected(Realization.of(model), unreachable);
        Realization seen = Wiring.connected(reached.dual(), unobservable).dual();
        return seen.order() == model.states() ? model : seen.like(model);
    }

    /** The smaller model no longer shows how much rounding its poles have seen, so those on the boundary go there. */
    private static Realization withPolesMoved(Realization model, UnaryOperator<Complex> exact) {
        RealSchur schur = RealSchur.of(model.a());
        for (int i = 0; i < model.order(); i++) {
            Complex pole = schur.eigenvalues().get(i);
            Complex move = exact.apply(pole).minus(pole);
            schur.t().add(i, i, move.re());
            if (pole.im() != 0) {
                int partner = pole.im() > 0 ? i + 1 : i - 1;
                schur.t().set(i, partner, schur.t().get(i, partner) * (1 + move.im() / pole.im()));
            }
        }
        return model.in(schur);
    }

    /** Both passes, for the inputs and then for the outputs, at one tolerance. */
    private final class Removal {
        final Ranks ranks;
        final Reachability reach;
        final Reachability sight;
        final Realization part;

        private final Realization whole;

        Removal(Realization whole, Predicate<Complex> eligible, double tolerance) {
            this.whole = whole;
            ranks = new Ranks(tolerance, whole.order());
            double norm = Math.max(frobenius(whole.a()), Double.MIN_NORMAL);
            reach = new Reachability("inputs", norm, ranks, growth, context);
            Realization reached = pass(reach, whole, eligible);
            double grown =
                    reach.removed.isEmpty() ? growth : GROWTH_AFTER_REMOVAL * Math.max(growth, ranks.droppedGrowth());
            sight = new Reachability("outputs", norm, ranks, grown, context);
            part = pass(sight, reached.dual(), eligible).dual();
        }

        boolean keepsResponse(List<Complex> modes) {
            double accuracy = problem.keepsStableModes() ? ROUGH_AGREEMENT : AGREEMENT;
            return part.order() == whole.order() || ResponseGuard.agree(whole, part, modes, boundary.time(), accuracy);
        }

        private Realization pass(Reachability test, Realization model, Predicate<Complex> eligible) {
            Realization rest = test.byClusters(model, eligible);
            return problem.keepsStableModes() ? rest : test.byStaircase(rest);
        }
    }
}
