package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.api.SolveContext;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.poles.TriangularBlocks;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/**
 * A model whose pencil is [sE₁₁ − A₁₁, sE₁₂ − A₁₂; 0, sE₂₂ − A₂₂], with the finite eigenvalues in the first block and the
 * infinite ones in the second.
 *
 * @param finite the order of the first block
 * @param leastIndex the largest index of an irreducible block; links between blocks can raise it
 * @param growth by how much rounding errors have grown on the way
 */
record SeparatedPencil(Descriptor model, int finite, int leastIndex, double growth) {
    /** By one staircase, whose ranks are relative to the norms of the whole pencil. */
    static SeparatedPencil asAWhole(Descriptor given, Ranks ranks, SolveContext context) {
        var form = new DescriptorStaircase(given, 0, given.order(), ranks, context);
        return new SeparatedPencil(form.model, form.to, form.index, form.growth);
    }

    /** Within each irreducible block. One without algebraic equations keeps its entries. */
    static SeparatedPencil blockByBlock(Descriptor given, Ranks ranks, SolveContext context) {
        TriangularBlocks blocks =
                TriangularBlocks.of(given.a().toMatrix(), given.e().toMatrix());
        Descriptor model = given.select(blocks.rowOrder(), blocks.columnOrder());
        var equations = new int[model.order()];
        var states = new int[model.order()];
        var isFinite = new BitSet();
        int index = 0;
        double growth = 1;
        for (int k = 0, from = 0; k < blocks.count(); k++) {
            int[] own = IntStream.range(from, from + blocks.rows(k).length).toArray();
            int before = ranks.count();
            Optional<SemiExplicit> plain =
                    SemiExplicit.of(model.select(own, own), ranks).filter(SemiExplicit::hasSmallGrowth);
            for (int i = 0; i < own.length; i++) {
                equations[from + i] = from + (plain.isPresent() ? plain.get().equations()[i] : i);
                states[from + i] = from + (plain.isPresent() ? plain.get().states()[i] : i);
            }
            if (plain.isPresent()) {
                ranks.keepNarrowestSince(Math.max(0, before - 1));
                isFinite.set(from, from + plain.get().finite());
                index = Math.max(index, plain.get().index());
            } else {
                ranks.forgetSince(before);
                var form = new DescriptorStaircase(model, from, from + own.length, ranks, context);
                model = form.model;
                isFinite.set(from, form.to);
                index = Math.max(index, form.index);
                growth = Math.max(growth, form.growth);
            }
            from += own.length;
        }
        int[] finiteFirst = IntStream.concat(
                        isFinite.stream(), IntStream.range(0, states.length).filter(i -> !isFinite.get(i)))
                .toArray();
        Descriptor sorted = model.select(equations, states).select(finiteFirst, finiteFirst);
        return new SeparatedPencil(sorted, isFinite.cardinality(), index, growth).withLowerBlockCleared(context);
    }

    /**
     * Finds the X for which [I; X] spans the deflating subspace of the finite eigenvalues. A block's rows of X depend only
     * on those of the blocks that drive it, so the iteration ends exactly.
     */
    private SeparatedPencil withLowerBlockCleared(SolveContext context) {
        int k = finite;
        int n = model.order();
        Mat zero = zeros(n - k, k);
        if (model.a().block(k, n, 0, k).maxAbs() == 0
                && model.e().block(k, n, 0, k).maxAbs() == 0) {
            return this;
        }
        LuFactors a22 = model.a().block(k, n, k, n).lu();
        Mat x = zero;
        Mat y = zero;
        for (int step = 0; step <= n - k; step++) {
            context.checkpoint();
            Mat e = onSubspace(model.e(), x);
            y = e.rows(0, k).lu().solveRight(e.rows(k, n));
            Mat next = a22.solve(
                    y.times(onSubspace(model.a().rows(0, k), x)).minus(model.a().block(k, n, 0, k)));
            if (next.minus(x).maxAbs() == 0) {
                break;
            }
            x = next;
        }
        Descriptor cleared = transformed(x, y);
        return new SeparatedPencil(
                cleared.withPencil(cleared.e().with(k, 0, zero), cleared.a().with(k, 0, zero)),
                k,
                leastIndex,
                growth * (1 + Sizes.typical(x) + Sizes.typical(y)));
    }

    /** Under [I 0; −Y I] on the left and [I 0; X I] on the right. */
    private Descriptor transformed(Mat x, Mat y) {
        return model.withStates(m -> m.with(0, 0, onSubspace(m, x)))
                .withEquations(m -> m.with(finite, 0, m.rows(finite, m.rows()).minus(y.times(m.rows(0, finite)))));
    }

    /** M·[I; X]. */
    private Mat onSubspace(Mat m, Mat x) {
        return m.columns(0, finite).plus(m.columns(finite, m.columns()).times(x));
    }
}
