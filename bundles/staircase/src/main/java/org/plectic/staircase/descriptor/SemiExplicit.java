package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.staircase.common.NullSpace;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/**
 * A model whose E is E₁₁ ⊕ 0 after a permutation, with nonsingular E₁₁ and A₂₂. Its algebraic states are eliminated by a
 * Schur complement, which changes only the entries that they link, and so keeps slow poles and blocks.
 *
 * @param equations the order of the equations, the algebraic ones last
 * @param states the same for the states
 * @param finite the order of E₁₁
 * @param ordered the model in that order
 */
record SemiExplicit(int[] equations, int[] states, int finite, Descriptor ordered) {
    static Optional<SemiExplicit> of(Descriptor model, Ranks ranks) {
        Mat e = model.e();
        int n = model.order();
        int k = NullSpace.nonzeroColumns(e);
        if (NullSpace.nonzeroColumns(e.t()) != k) {
            return Optional.empty();
        }
        int[] equations = NullSpace.zeroColumnsLast(e.t());
        int[] states = NullSpace.zeroColumnsLast(e);
        Descriptor ordered = model.select(equations, states);
        return BlockwiseRank.isFull(ordered.e().block(0, k, 0, k), "E", ranks)
                        && BlockwiseRank.isFull(ordered.a().block(k, n, k, n), "A on the algebraic equations", ranks)
                ? Optional.of(new SemiExplicit(equations, states, k, ordered))
                : Optional.empty();
    }

    int index() {
        return finite < ordered.order() ? 1 : 0;
    }

    /** Whether no row of A₁₂A₂₂⁻¹A₂₁ is so large that it would swamp the digits of A₁₁. */
    boolean hasSmallGrowth() {
        int n = ordered.order();
        Mat a = ordered.a();
        Mat multipliers = a.block(finite, n, finite, n).solve(a.block(finite, n, 0, finite));
        double[] added = Sizes.ofRows(a.block(0, finite, finite, n).abs().times(multipliers.abs()));
        double[] given = Sizes.ofRows(a.rows(0, finite));
        return IntStream.range(0, finite).allMatch(i -> Rounding.SAFE_RCOND * added[i] <= given[i]);
    }

    /** The finite part. An entry in which the terms cancel to rounding is zero, since no later step could tell. */
    Descriptor eliminated(Ranks ranks) {
        if (index() == 0) {
            return ordered;
        }
        int n = ordered.order();
        Realization whole = ordered.withoutE();
        Realization algebraic = whole.restricted(finite, n);
        LuFactors a22 = algebraic.a().lu();
        Realization part = whole.eliminated(finite, w -> a22.solve(w).negated());
        Realization terms = new Realization(
                        whole.a().abs(),
                        whole.b().abs(),
                        whole.c().abs(),
                        whole.d().abs())
                .eliminated(finite, a22.inverse().abs()::times);
        Mat throughA22 = a22.solveRight(algebraic.c())
                .abs()
                .times(algebraic.a().abs())
                .times(a22.solve(algebraic.b()).abs());
        return new Descriptor(
                ordered.e().block(0, finite, 0, finite),
                withoutNoise(part.a(), terms.a().times(Rounding.OF_ENTRY)),
                withoutNoise(part.b(), terms.b().times(Rounding.OF_ENTRY)),
                withoutNoise(part.c(), terms.c().times(Rounding.OF_ENTRY)),
                withoutNoise(part.d(), terms.d().plus(throughA22).times(ranks.tolerance(1))));
    }

    private static Mat withoutNoise(Mat x, Mat noise) {
        return filled(x.rows(), x.columns(), (i, j) -> Math.abs(x.get(i, j)) <= noise.get(i, j) ? 0 : x.get(i, j));
    }
}
