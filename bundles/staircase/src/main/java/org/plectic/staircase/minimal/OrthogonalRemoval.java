package org.plectic.staircase.minimal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Realization;
import org.plectic.staircase.common.Clusters;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.TriangularModel;

/** Removes hidden modes from a model in Schur form by orthogonal steps: for the inputs, and then for the outputs. */
final class OrthogonalRemoval {
    /** The subspace that the first pass keeps is less accurate than its residual shows. */
    private static final double GROWTH_AFTER_REMOVAL = 30;

    private final Modes modes;
    private final TriangularModel whole;
    private final Clusters clusters;
    private final Ranks ranks;
    private final SolveContext context;
    private final double norm;

    OrthogonalRemoval(Modes modes, TriangularModel whole, Clusters clusters, Ranks ranks, SolveContext context) {
        this.modes = modes;
        this.whole = whole;
        this.clusters = clusters;
        this.ranks = ranks;
        this.context = context;
        norm = Math.max(whole.system().a().norm(), Double.MIN_NORMAL);
    }

    /** Cluster by cluster. The result is in Schur form too. */
    Removal byClusters() {
        var reach = new Reachability("inputs", norm, ranks, modes.growth(), context);
        TriangularModel reached = reach.byClusters(whole, clusters, modes);
        var sight = new Reachability("outputs", norm, ranks, grown(ranks, reached.order()), context);
        TriangularModel seen = sight.byClusters(reached.dual(), clusters, modes).dual();
        TriangularModel part = seen.withValues(IntStream.range(0, seen.order())
                .mapToObj(i -> modes.exact(seen.values().get(i), seen.modes()[i], error()))
                .toList());
        return new Removal(part.system(), joined(List.of(), reach), joined(List.of(), sight), ranks);
    }

    /** Goes on with staircases over the whole. Empty if they take a known pole, or are in doubt where all are known. */
    Optional<Removal> byStaircases(Removal first) {
        Ranks further = ranks.copy();
        int order = first.part().order();
        var reach = new Reachability("inputs", norm, further, grown(further, order), context);
        Realization reached = reach.byStaircase(first.part());
        var sight = new Reachability("outputs", norm, further, grown(further, reached.order()), context);
        Realization part = sight.byStaircase(reached.dual()).dual();
        if (part.order() < order || further.wasCloseSince(ranks.count())) {
            int least = modes.visible().countAmong(IntStream.range(0, whole.order()));
            if (part.order() < least || order == least) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new Removal(part, joined(first.unreachable(), reach), joined(first.unobservable(), sight), further));
    }

    /** The growth of errors once so many states are left. */
    private double grown(Ranks decided, int order) {
        return order == whole.order()
                ? modes.growth()
                : GROWTH_AFTER_REMOVAL * Math.max(modes.growth(), decided.droppedGrowth());
    }

    private List<Complex> joined(List<Complex> earlier, Reachability pass) {
        Stream<Complex> removed = pass.removed.stream()
                .map(value ->
                        modes.exact(value, whole.modes()[TriangularModel.nearest(whole.values(), value)], error()));
        return Stream.concat(earlier.stream(), removed).toList();
    }

    private double error() {
        return ranks.tolerance(GROWTH_AFTER_REMOVAL * modes.growth()) * norm;
    }
}
