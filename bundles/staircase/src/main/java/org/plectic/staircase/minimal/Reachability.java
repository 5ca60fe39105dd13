package org.plectic.staircase.minimal;

import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.staircase.common.Bases;
import org.plectic.staircase.common.Clusters;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.TriangularModel;

/**
 * Removes the modes that no input reaches from a scaled model whose inputs have columns of about unit length. On the dual
 * model it removes those that no output sees.
 *
 * <p>A staircase over the whole model copes with multiple modes, but its rounding errors grow with each step, so that it
 * overlooks hidden modes of all but small models. A short staircase for each cluster of modes, at the end of a Schur form,
 * suffers only from the distance to the other clusters.
 */
final class Reachability {
    /** A simple mode that is reached by more than this needs no test. */
    static final double PLAINLY = 10 * Ranks.CEILING;

    /** The reordering, and each mode removed before, add to the errors. */
    private static final double GROWTH_IN_SCHUR_FORM = 30;

    /** What was removed so far. */
    final List<Complex> removed = new ArrayList<>();

    private final String signal;
    private final double norm;
    private final Ranks ranks;
    private final double growth;
    private final SolveContext context;

    /**
     * Prepares for one model.
     *
     * @param signal "inputs" or "outputs"
     * @param norm that of A before anything was removed
     * @param growth by how much the errors in the model exceed rounding
     */
    Reachability(String signal, double norm, Ranks ranks, double growth, SolveContext context) {
        this.signal = signal;
        this.norm = norm;
        this.ranks = ranks;
        this.growth = growth;
        this.context = context;
    }

    Realization byStaircase(Realization model) {
        Mat basis = reachedBasis(model, "the staircase of the " + signal, growth, growth, 0);
        if (basis.columns() == model.order()) {
            return model;
        }
        recordRemoved(model, basis);
        return model.projected(basis);
    }

    /** Tests the eligible modes, but for those that are plainly reached or shown to be poles. */
    TriangularModel byClusters(TriangularModel model, Clusters clusters, Modes modes) {
        IntPredicate eligible = modes.eligible();
        VisiblePoles visible = modes.visible();
        double[] reach = model.reach();
        double plainly = ranks.isAutomatic() ? PLAINLY : 10 * ranks.tolerance(1);
        int[] doubtful = IntStream.range(0, model.order())
                .filter(i -> !(clusters.isSimple(clusters.of(model.modes()[i])) && reach[i] > plainly))
                .map(i -> model.modes()[i])
                .filter(eligible)
                .map(clusters::of)
                .distinct()
                .toArray();
        TriangularModel current = model;
        // Those near the end go first: they have the fewest others to pass.
        for (int k = doubtful.length - 1; k >= 0; k--) {
            context.checkpoint();
            int cluster = doubtful[k];
            IntPredicate tested =
                    mode -> clusters.of(mode) == cluster && eligible.test(mode) && !visible.contains(mode);
            int[] members = Arrays.stream(current.modes()).filter(tested).toArray();
            int least = visible.countAmong(Arrays.stream(members));
            if (least < members.length) {
                TriangularModel ordered = current.withLast(tested);
                int first = ordered.order() - members.length;
                Mat basis = reachedInCluster(
                        ordered.system(), first, ordered.values().get(first), least);
                if (basis.columns() < members.length) {
                    recordRemoved(ordered.system().restricted(first, ordered.order()), basis);
                    current = ordered.keeping(first, basis);
                }
            }
        }
        return current;
    }

    /** The staircase of the states from the given one on, with the errors that their separation from the others adds. */
    private Mat reachedInCluster(Realization model, int from, Complex mode, int least) {
        int n = model.order();
        Realization others = model.restricted(0, from);
        Realization cluster = model.restricted(from, n);
        var random = new SplittableRandom(n - from);
        Mat noise = filled(n - from, from, (i, j) -> random.nextGaussian());
        Mat turn = Mat.of(TriangularSylvester.solve(
                cluster.a().toReal(), others.a().negated().toReal(), noise.toReal()));
        double perError = from == 0 ? 0 : 1 / noise.norm();
        double errors = GROWTH_IN_SCHUR_FORM * growth;
        double ofB = errors * (1 + perError * norm * turn.times(others.b()).norm());
        double ofA = errors
                * (1 + perError * turn.times(model.a().block(0, from, from, n)).norm());
        double spread = cluster.a().shifted(-mode.re()).norm();
        double inherited = ofB * spread / (norm * cluster.b().norm());
        // Errors in a weak B turn the directions that A then maps; that must not hide A's own entries.
        double limit = Ranks.CEILING / ranks.tolerance(1) * spread / norm;
        ofA += spread == 0 ? 0 : Math.min(inherited, limit);
        return reachedBasis(cluster, "the " + signal + " at the mode " + Report.number(mode), ofB, ofA, least);
    }

    /** Orthonormal columns that span B, AB, A²B, …, and go on until there are at least so many. */
    private Mat reachedBasis(Realization model, String subject, double growthInB, double growthInA, int least) {
        int before = ranks.count();
        Mat basis = zeros(0, model.order());
        Mat added = Bases.extension(basis, model.b().t(), rule(subject, 1, growthInB, least > 0));
        while (added.rows() > 0) {
            context.checkpoint();
            basis = stacked(basis, added);
            added = Bases.extension(
                    basis, added.times(model.a().t()), rule(subject, norm, growthInA, least > basis.rows()));
        }
        ranks.keepNarrowestSince(before);
        return basis.t();
    }

    /** One direction stays without a decision where more are known to be reached. */
    private ToIntFunction<double[]> rule(String subject, double size, double errors, boolean goesOn) {
        return values -> {
            int known = goesOn && values.length > 0 && values[0] > 0 ? 1 : 0;
            return known + ranks.decide(subject, Arrays.copyOfRange(values, known, values.length), size, errors);
        };
    }

    private void recordRemoved(Realization model, Mat kept) {
        removed.addAll(model.projected(kept.qr().fullQ().columns(kept.columns(), kept.rows()))
                .a()
                .eigenvalues());
    }
}
