package org.plectic.staircase.minimal;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.NotConvergedException;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.TriangularBlocks;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/**
 * Removes simple hidden modes in the model's own coordinates.
 *
 * <p>If a left eigenvector y has yB = 0, then yx stays 0, and that gives one state of the mode's irreducible block in terms
 * of the others. Putting it in changes no other diagonal block, so that sections and slow poles keep their digits. Whether
 * yB is 0 is judged by what rounding each entry could do to it, which no unit of a state can change.
 */
final class Elimination {
    /** Each step of Rayleigh's iteration triples the digits of a pole that has half of them. */
    private static final int STEPS = 3;

    /** The other modes are probed at this share of the distance to the nearest. */
    private static final double NEARNESS = 1e-2;

    /** The reordering of a Schur form is allowed the same, so data that was computed fares alike. */
    private static final double GROWTH = 30;

    private final Modes modes;
    private final Ranks ranks;
    private final List<Complex> unreachable = new ArrayList<>();
    private final List<Complex> unobservable = new ArrayList<>();
    private final TriangularBlocks blocks;

    /** The irreducible block of each mode. */
    private final int[] blockOfMode;

    /** The states that are left, by their first numbers. */
    private int[] states;

    private Realization model;

    Elimination(Modes modes, Ranks ranks) {
        this.modes = modes;
        this.ranks = ranks;
        model = modes.system();
        states = IntStream.range(0, model.order()).toArray();
        blocks = TriangularBlocks.of(model.a().toMatrix());
        blockOfMode = IntStream.range(0, blocks.count())
                .flatMap(k -> Arrays.stream(blocks.columns(k)).map(state -> k))
                .toArray();
    }

    Removal result() {
        return new Removal(model, unreachable, unobservable, ranks);
    }

    /** The result with the states that are left in their given units. */
    Removal inGivenUnits() {
        double[] back = Arrays.stream(states)
                .mapToDouble(i -> 1 / modes.scaled().units()[i])
                .toArray();
        return new Removal(model.withStatesScaled(back), unreachable, unobservable, ranks);
    }

    /** Removes a real mode, or the pair of an upper one, if it is hidden. False if that could not be settled. */
    boolean settle(int mode) {
        try {
            // The given entries decide: after an elimination, what has cancelled would look like data.
            double reach = reach(modes.system(), mode);
            double sight = reach(modes.system().dual(), mode);
            if (isHidden(reach, "inputs", mode)) {
                model = without(mode, model, unreachable);
            } else if (isHidden(sight, "outputs", mode)) {
                model = without(mode, model.dual(), unobservable).dual();
            } else {
                return Math.min(reach, sight) > Reachability.PLAINLY;
            }
            return true;
        } catch (NotConvergedException multiple) {
            return false;
        }
    }

    /** The largest entry of yB, as a share of what a relative change of 1 in the entries could do to it. */
    private double reach(Realization system, int mode) {
        Complex pole = modes.poles().get(mode).value();
        Mat a = system.a();
        Mat y = leftEigenvector(a, blocks.columns(blockOfMode[mode]), pole, gap(mode));
        Complex near = pole.plus(Complex.imaginary(NEARNESS * gap(mode)));
        Mat x = a.negated().shifted(near).solve(system.b());
        Mat forcing = a.abs().shifted(pole.abs()).times(x.abs());
        Mat terms = y.abs().times(forcing.plus(system.b().abs()));
        if (!terms.isFinite()) {
            return Double.NaN;
        }
        // Along a ladder y can fade until it underflows, which is no cancellation.
        return terms.maxAbs() < Double.MIN_NORMAL / EPSILON
                ? 1
                : y.times(system.b())
                        .scaleColumns(Sizes.normalizers(terms.toArray()))
                        .maxAbs();
    }

    private boolean isHidden(double reach, String signal, int mode) {
        double growth = GROWTH * modes.growth();
        String subject = "the " + signal + " at the mode "
                + Report.number(modes.poles().get(mode).value());
        return reach <= ranks.tolerance(growth)
                && !sharesBlockWithBoundary(mode)
                && ranks.decide(subject, new double[] {reach}, 1, growth) == 0;
    }

    /** The rounding of an elimination could move a pole off the boundary, and nothing would show that later. */
    private boolean sharesBlockWithBoundary(int mode) {
        int partner = modes.poles().get(mode).value().im() > 0 ? mode + 1 : mode;
        return IntStream.range(0, blockOfMode.length)
                .anyMatch(k -> k != mode
                        && k != partner
                        && blockOfMode[k] == blockOfMode[mode]
                        && modes.atBoundary().test(k));
    }

    private Realization without(int mode, Realization system, List<Complex> removed) {
        Complex pole = modes.poles().get(mode).value();
        int[] members = blocks.columns(blockOfMode[mode]);
        int[] own = IntStream.range(0, states.length)
                .filter(i -> Arrays.binarySearch(members, states[i]) >= 0)
                .toArray();
        Mat y = leftEigenvector(system.a(), own, pole, gap(mode));
        Realization rest = constrained(system, pole.im() == 0 ? y : stacked(y.re(), y.im()), own);
        Complex value = modes.exact(pole, mode, NEARNESS * gap(mode));
        removed.addAll(pole.im() == 0 ? List.of(value) : List.of(value, value.conjugate()));
        return rest;
    }

    /** The distance to the nearest other mode. */
    private double gap(int mode) {
        Complex pole = modes.poles().get(mode).value();
        return IntStream.range(0, blockOfMode.length)
                .filter(k -> k != mode)
                .mapToDouble(k -> modes.poles().get(k).value().minus(pole).abs())
                .min()
                .orElse(1);
    }

    /** By inverse iteration in the pole's own block, and by substitution in the blocks that drive it. */
    private static Mat leftEigenvector(Mat a, int[] own, Complex pole, double gap) {
        Mat block = a.select(own, own);
        Mat y = filled(1, own.length, (i, j) -> 2 + Math.cos(j));
        Mat x = y.t();
        Complex value = pole;
        for (int step = 0; step < STEPS; step++) {
            LuFactors shifted = block.shifted(value.times(-1)).lu();
            if (shifted.isSingular()) {
                shifted = block.shifted(value.times(-1))
                        .shifted(EPSILON * (pole.abs() > 0 ? pole.abs() : gap))
                        .lu();
            }
            y = shifted.solveRight(y).t().normalizeColumns().t();
            x = shifted.solve(x).normalizeColumns();
            value = step == 0
                    ? value
                    : y.times(block.times(x)).entry(0, 0).dividedBy(y.times(x).entry(0, 0));
        }
        if (!(value.minus(pole).abs() < NEARNESS * gap)) {
            throw new NotConvergedException("The eigenvector belongs to another mode.");
        }
        int[] others = allBut(a.rows(), own);
        Mat upstream =
                a.select(others, others).negated().shifted(value).lu().solveRight(y.times(a.select(own, others)));
        return beside(y, upstream).columns(Blocks.inversePermutation(joined(own, others)));
    }

    /** The model on the subspace Yx = 0, without the states of the block that Y holds most of. */
    private Realization constrained(Realization system, Mat y, int[] own) {
        int[] pivots = Arrays.stream(y.columns(own).pivotedQr().permutation(), 0, y.rows())
                .map(k -> own[k])
                .toArray();
        int[] kept = allBut(system.order(), pivots);
        Mat values = y.columns(pivots).solve(y.columns(kept)).negated();
        Realization rest = system.restricted(kept);
        int[] before = states;
        states = Arrays.stream(kept).map(i -> before[i]).toArray();
        return new Realization(
                rest.a().plus(system.a().select(kept, pivots).times(values)),
                rest.b(),
                rest.c().plus(system.c().columns(pivots).times(values)),
                rest.d());
    }

    private static int[] allBut(int count, int[] some) {
        var excluded = new BitSet();
        Arrays.stream(some).forEach(excluded::set);
        return IntStream.range(0, count).filter(i -> !excluded.get(i)).toArray();
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
