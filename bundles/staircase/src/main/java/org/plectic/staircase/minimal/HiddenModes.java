package org.plectic.staircase.minimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.PoleAnalysis;
import org.plectic.linalg.poles.SchurForm;
import org.plectic.linalg.poles.Side;
import org.plectic.staircase.common.Clusters;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.ResponseComparison;
import org.plectic.staircase.common.ScaledSystem;
import org.plectic.staircase.common.TriangularModel;

/** Tries the ways to remove a standard model's hidden modes, from the one that changes least, until one keeps the response. */
public final class HiddenModes {
    /** The proper part of a descriptor model carries the errors of the split. */
    private static final double GROWTH_IN_SPLIT = 30;

    /** Testing a mode on the entries costs n³. Beyond this sum, only those are tested that look weak in the Schur form. */
    private static final double EVERY_MODE = 5e8;

    /** A user's tolerance is relative to norms, and so explains this many times as much in an entry. */
    private static final double SLACK = 100;

    private final MinimalRealization problem;
    private final SolveContext context;
    private final double tolerance;
    private final Modes modes;
    private final TriangularModel triangular;
    private final Clusters clusters;
    private final ResponseComparison response;

    /** The most modes that a removal took and had to give back. */
    private int refused;

    private HiddenModes(MinimalRealization problem, ScaledSystem units, SolveContext context) {
        Realization scaled = units.system();
        SchurForm schur = Dynamics.of(units.given()).schur();
        this.problem = problem;
        this.context = context;
        tolerance = Ranks.chosen(problem.tolerance(), context);
        TimeBase time = problem.model().time();
        List<Pole> poles = schur.poles().poles();
        PoleAnalysis sides = isComputed(problem.model()) ? sides(Dynamics.of(units.given()), problem) : schur.poles();
        List<Complex> judged = sides.values();
        List<Side> side = poles.stream()
                .map(pole -> sides.poles()
                        .get(TriangularModel.nearest(judged, pole.value()))
                        .side())
                .toList();
        double growth = problem.model().isDescriptor() ? GROWTH_IN_SPLIT : 1;
        double rounding = new Ranks(0, scaled.order()).tolerance(1);
        modes = new Modes(
                units,
                poles,
                mode -> !problem.keepsStableModes() || side.get(mode) != Side.STABLE,
                mode -> poles.get(mode).side().touchesBoundary() || side.get(mode) == Side.ON_BOUNDARY,
                visiblePoles(scaled, poles, tolerance > 0 ? Double.POSITIVE_INFINITY : rounding),
                growth);
        triangular = units.in(schur);
        clusters = Clusters.ofClose(poles, scaled.a().norm());
        response = new ResponseComparison(scaled, poles, time, Math.max(Rounding.OF_ENTRY * growth, SLACK * tolerance));
    }

    /**
     * For the model of a problem, or the proper part of it. It comes back as it is if nothing goes, and with its entries
     * unchanged if only exact zeros hid modes.
     */
    public static MinimalModel removeFrom(StateSpace given, MinimalRealization problem, SolveContext context) {
        var unreachable = new ArrayList<Complex>();
        var unobservable = new ArrayList<Complex>();
        var pattern = new ZeroPattern(a -> sides(Dynamics.of(a, given.time()), problem), problem.keepsStableModes());
        Realization reached = pattern.withoutUnreached(Realization.of(given), unreachable);
        Realization seen =
                pattern.withoutUnreached(reached.dual(), unobservable).dual();
        StateSpace model = seen.order() == given.states() ? given : seen.like(given);

        if (model.states() == 0
                || (problem.keepsStableModes()
                        && sides(Dynamics.of(model), problem).isStable())) {
            return new MinimalModel(model, unreachable, unobservable, List.of());
        }
        var scaled = ScaledSystem.of(model, context);
        Removal removal = new HiddenModes(problem, scaled, context).bestRemoval();
        unreachable.addAll(removal.unreachable());
        unobservable.addAll(removal.unobservable());
        return new MinimalModel(
                removal.count() == 0 ? model : scaled.restore(removal.part()),
                unreachable,
                unobservable,
                removal.ranks().report(context));
    }

    /** Where dividing by E has left noise in place of zeros, only the given entries can show a pole. */
    private VisiblePoles visiblePoles(Realization scaled, List<Pole> poles, double rounding) {
        if (!isComputed(problem.model())) {
            return new VisiblePoles(scaled, null, poles, rounding, context);
        }
        StateSpace given = context.solve(StateScaling.of(problem.model())).model();
        return new VisiblePoles(Realization.of(given), Mat.of(given.eOrIdentity()), poles, rounding, context);
    }

    private static PoleAnalysis sides(Dynamics dynamics, MinimalRealization problem) {
        return (isComputed(problem.model()) ? dynamics.derivedFrom(problem.model()) : dynamics).poles();
    }

    /** Whether the proper part of a model holds more rounding than a division of each entry leaves. */
    private static boolean isComputed(StateSpace model) {
        Matrix e = model.e().orElse(null);
        return e != null
                && (e.nonZeros() != e.rows() || IntStream.range(0, e.rows()).anyMatch(i -> e.get(i, i) == 0));
    }

    private Removal bestRemoval() {
        var elimination = new Elimination(modes, ranks(tolerance));
        boolean settled = tolerance == 0 && modes.visible().isAffordable() && eliminate(elimination);
        boolean valid = keepsResponse(elimination.result());
        Removal best = valid ? elimination.inGivenUnits() : new Removal(modes.system(), List.of(), List.of(), ranks(0));
        if (!(settled && valid) || isComputed(problem.model())) {
            // Whatever the estimates of magnified errors say, what is at the level of rounding itself may still go.
            int least = best.count();
            best = orthogonally(tolerance, least)
                    .or(() -> orthogonally(ranks(0).tolerance(1), least))
                    .orElse(best);
        }
        if (refused > best.count() && best.part().order() > modes.visible().countAmong(allModes())) {
            context.warn((refused - best.count()) + " of the modes look hidden, but removing them would change the"
                    + " response, so they stay. The result may not be minimal.");
        }
        if (tolerance > 0 && differs(best)) {
            context.warn("Without the modes that this rank tolerance hides, the model has another response.");
        }
        return best;
    }

    /** Whether no mode is left in doubt. */
    private boolean eliminate(Elimination elimination) {
        int n = triangular.order();
        double[] reach = triangular.reach();
        double[] sight = triangular.dual().reach();
        boolean onlyWeak = allModes().filter(modes.eligible()).count() * Math.pow(n, 3) > EVERY_MODE;
        boolean settled = true;
        for (int mode = n - 1; mode >= 0; mode--) {
            context.checkpoint();
            boolean simple = clusters.isSimple(clusters.of(mode));
            boolean plain = onlyWeak && simple && Math.min(reach[mode], sight[n - 1 - mode]) > Reachability.PLAINLY;
            if (modes.eligible().test(mode) && !plain && !modes.visible().contains(mode)) {
                settled &= simple && (modes.poles().get(mode).value().im() < 0 || elimination.settle(mode));
            }
        }
        return settled;
    }

    /** The refined Schur form has the slow poles of a stiff model, and the orthogonal one suits multiple poles. */
    private Optional<Removal> orthogonally(double level, int least) {
        return orthogonally(TriangularModel.orthogonal(modes.system(), triangular.values()), level, least)
                .or(() -> orthogonally(triangular, level, least));
    }

    private Optional<Removal> orthogonally(TriangularModel form, double level, int least) {
        var removal = new OrthogonalRemoval(modes, form, clusters, ranks(level), context);
        Removal first = removal.byClusters();
        Optional<Removal> second = problem.keepsStableModes() ? Optional.empty() : removal.byStaircases(first);
        return Stream.concat(second.stream(), Stream.of(first))
                .filter(candidate -> candidate.count() >= Math.max(least, Math.min(refused, 1)))
                .filter(this::keepsResponse)
                .findFirst();
    }

    private boolean keepsResponse(Removal removal) {
        boolean keeps = tolerance > 0 || !differs(removal);
        refused = keeps ? refused : Math.max(refused, removal.count());
        return keeps;
    }

    private boolean differs(Removal removal) {
        return removal.count() > 0 && !(response.mismatch(removal.part(), removal.hidden()) <= 1);
    }

    private IntStream allModes() {
        return IntStream.range(0, triangular.order());
    }

    private Ranks ranks(double level) {
        return new Ranks(level, modes.system().order());
    }
}
