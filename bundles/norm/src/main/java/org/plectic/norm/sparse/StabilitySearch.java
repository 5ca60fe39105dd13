package org.plectic.norm.sparse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.Stability;
import org.plectic.api.sparse.StabilityVerdict;
import org.plectic.linalg.sparse.Bilinear;
import org.plectic.linalg.sparse.ModeSearch;
import org.plectic.linalg.sparse.SparseFit;
import org.plectic.linalg.sparse.SparseMode;
import org.plectic.linalg.sparse.SparsePencil;
import org.plectic.linalg.sparse.SparseResponse;

/** Decides the stability of a large sparse model by a {@link ModeSearch}, and which of the poles that it finds show. */
@Component
@Published(
        id = "norm.stability",
        solves = Stability.class,
        summary = "Shows that a large sparse model is stable, or finds its unstable poles, by ADI on a random vector.",
        cost = "some tens of sparse factorizations",
        limits = "Index 1 at most. Gives up where hundreds of poles are weakly damped, or at 20 unstable ones.")
public final class StabilitySearch implements Solver<Stability, StabilityVerdict> {
    private static final int MOST_POLES = 20;

    @Override
    public Fit fit(Stability problem) {
        StateSpace model = problem.model();
        if (model.isFractional()) {
            return Fit.decline("it takes only derivatives of order 1");
        }
        return model.isDiscrete() && !Bilinear.keepsStability(model)
                ? Fit.decline("in discrete time it needs a nonsingular E")
                : Fit.at(5e4 * model.states());
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SparseFit.SHIFTS);
    }

    @Override
    public StabilityVerdict solve(Stability problem, SolveContext context) {
        StateSpace given = problem.model();
        StateSpace scaled = context.solve(StateScaling.of(given)).model();
        StateSpace model = given.isDiscrete() ? Bilinear.withSameGramians(scaled) : scaled;
        SparsePencil pencil = SparsePencil.of(model.a(), model.eOrIdentity(), context)
                .filter(whole -> !(given.isDiscrete() && whole.part().isConstrained()))
                .filter(whole -> whole.part().rate(context).isPresent())
                .orElseThrow(() -> new DeclinedException(
                        given.isDiscrete()
                                ? "it needs a model without a pole at −1"
                                : "it needs a nonsingular E, or algebraic equations of index 1 as zero rows of E"));
        var search = new ModeSearch(pencil, context.option(SparseFit.SHIFTS), 1, context);
        List<SparseMode> modes = Stream.generate(search::next)
                .limit(MOST_POLES)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .sorted(Comparator.comparingDouble(mode -> -mode.pole().re()))
                .toList();
        StabilityVerdict verdict = StabilityVerdict.of(
                poles(modes, SparseMode::isUnstable, given),
                poles(modes, mode -> !mode.isUnstable(), given),
                visible(modes, given, context));
        return search.isComplete() ? verdict : verdict.cutShort();
    }

    private static List<Complex> visible(List<SparseMode> modes, StateSpace given, SolveContext context) {
        if (modes.isEmpty() || given.d().isEmpty()) {
            return List.of();
        }
        var response = new SparseResponse(given.withD(Matrix.zeros(given.outputs(), given.inputs())), context);
        return poles(modes, mode -> response.hasPoleAt(mode.pole(), mode.error()), given);
    }

    private static List<Complex> poles(List<SparseMode> modes, Predicate<SparseMode> wanted, StateSpace given) {
        return modes.stream()
                .filter(wanted)
                .map(mode -> new Complex(
                        mode.isUnstable() ? mode.pole().re() : 0,
                        Math.abs(mode.pole().im())))
                .map(pole -> given.isDiscrete() ? Bilinear.toDiscrete(pole) : pole)
                .toList();
    }
}
