package org.plectic.staircase;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.Qr;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.TriangularSylvester;

/**
 * Removes the modes that no input reaches from a scaled model whose inputs have columns of about unit length. On the dual
 * model it removes those that no output sees.
 *
 * <p>A staircase over the whole model copes with multiple modes, but its rounding errors grow with each step, so that it
 * overlooks hidden modes of all but small models. A short staircase for each cluster of modes, at the end of a Schur form,
 * suffers only from the distance to the other clusters.
 */
final class Reachability {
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
        DMatrixRMaj basis = reachedBasis(model, "the staircase of the " + signal, growth, growth);
        return basis.numCols == model.order() ? model : keep(model, 0, basis);
    }

    Realization byClusters(Realization model, Predicate<Complex> eligible) {
        if (model.order() == 0) {
            return model;
        }
        RealSchur schur = RealSchur.of(model.a());
        List<Complex> modes = schur.eigenvalues();
        ZMatrixRMaj left = schur.leftEigenvectors();
        ZMatrixRMaj reach = ComplexDense.times(transpose(model.b()), left);
        double[] strengths = Sizes.ofColumns(stacked(ComplexDense.realPart(reach), ComplexDense.imaginaryPart(reach)));
        var mask = new boolean[modes.size()];
        for (int i = 0; i < mask.length; i++) {
            mask[i] = eligible.test(modes.get(i));
        }
        Realization current = model;
        Realization triangular = model.in(schur);
        List<Complex> remaining = modes;
        double[] conditions = Clusters.conditions(left, schur.rightEigenvectors());
        for (int[] cluster : Clusters.of(modes, conditions, norm, mask)) {
            context.checkpoint();
            boolean simple = Clusters.isSimple(cluster, modes, conditions, norm);
            if (simple && strengths[cluster[0]] > 10 * ranks.tolerance(Double.POSITIVE_INFINITY)) {
                continue;
            }
            var others = new boolean[remaining.size()];
            int count = 0;
            for (int i = 0; i < others.length; i++) {
                others[i] = Arrays.binarySearch(cluster, Clusters.nearest(modes, remaining.get(i))) < 0;
                count += others[i] ? 1 : 0;
            }
            RealSchur last = new RealSchur(triangular.a(), identity(others.length), remaining).reordered(others);
            Realization ordered = triangular.in(last);
            DMatrixRMaj basis = reachedInCluster(ordered, count, modes.get(cluster[0]));
            if (count + basis.numCols < ordered.order()) {
                RealSchur rest = RealSchur.of(congruenceOf(ordered, count, basis));
                current = keep(ordered, count, times(basis, rest.q()));
                setBlock(current.a(), count, count, rest.t());
                triangular = current;
                remaining = Stream.concat(last.eigenvalues().stream().limit(count), rest.eigenvalues().stream())
                        .toList();
            }
        }
        return current;
    }

    /** The staircase of the states from the given one on, with the errors that their separation from the others adds. */
    private DMatrixRMaj reachedInCluster(Realization model, int from, Complex mode) {
        int n = model.order();
        Realization others = model.restricted(0, from);
        Realization cluster = model.restricted(from, n);
        DMatrixRMaj noise = Noise.of(n - from, from);
        DMatrixRMaj turn = TriangularSylvester.solve(cluster.a(), negated(others.a()), noise);
        double perError = from == 0 ? 0 : 1 / frobenius(noise);
        double errors = GROWTH_IN_SCHUR_FORM * growth;
        double ofB = errors * (1 + perError * norm * frobenius(times(turn, others.b())));
        double ofA = errors * (1 + perError * frobenius(times(turn, block(model.a(), 0, from, from, n))));
        double spread = frobenius(shifted(cluster.a(), -mode.re()));
        double inherited = ofB * spread / (norm * frobenius(cluster.b()));
        // Errors in a weak B turn the directions that A then maps; that must not hide A's own entries.
        double limit = Ranks.CEILING / ranks.tolerance(1) * spread / norm;
        ofA += spread == 0 ? 0 : Math.min(inherited, limit);
        return reachedBasis(cluster, "the " + signal + " at the mode " + Report.number(mode), ofB, ofA);
    }

    /** Orthonormal columns that span B, AB, A²B, …. */
    private DMatrixRMaj reachedBasis(Realization model, String subject, double growthInB, double growthInA) {
        int before = ranks.count();
        DMatrixRMaj basis = zeros(0, model.order());
        DMatrixRMaj added =
                Bases.extension(basis, transpose(model.b()), values -> ranks.decide(subject, values, 1, growthInB));
        while (added.numRows > 0) {
            context.checkpoint();
            basis = stacked(basis, added);
            added = Bases.extension(
                    basis, timesTranspose(added, model.a()), values -> ranks.decide(subject, values, norm, growthInA));
        }
        ranks.keepNarrowestSince(before);
        return transpose(basis);
    }

    /** Keeps the first states, and of the others the span of a basis. */
    private Realization keep(Realization model, int first, DMatrixRMaj basis) {
        DMatrixRMaj complement = columns(Qr.of(basis).fullQ(), basis.numCols, basis.numRows);
        removed.addAll(RealSchur.eigenvaluesOf(congruenceOf(model, first, complement)));
        return model.projected(blockDiagonal(identity(first), basis));
    }

    private static DMatrixRMaj congruenceOf(Realization model, int first, DMatrixRMaj basis) {
        return model.restricted(first, model.order()).projected(basis).a();
    }
}
