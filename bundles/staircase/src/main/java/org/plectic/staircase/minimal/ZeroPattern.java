package org.plectic.staircase.minimal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.PoleAnalysis;
import org.plectic.linalg.poles.TriangularBlocks;
import org.plectic.staircase.common.Sizes;

/**
 * Finds the states that are cut off by exact zeros. That needs no tolerance and changes no entry.
 *
 * @param analysis gives the poles of a diagonal block of A
 * @param keepsStableModes whether only those irreducible blocks go that have no stable pole
 */
record ZeroPattern(Function<Mat, PoleAnalysis> analysis, boolean keepsStableModes) {
    /** The model without the states that no path from an input leads to. Their modes are added to the list. */
    Realization withoutUnreached(Realization model, List<Complex> removed) {
        BitSet reached = reached(model);
        int[] cutOff =
                IntStream.range(0, model.order()).filter(i -> !reached.get(i)).toArray();
        if (cutOff.length == 0) {
            return model;
        }
        Mat a = model.a().select(cutOff, cutOff);
        List<Pole> poles = analysis.apply(a).poles();
        TriangularBlocks blocks = TriangularBlocks.of(a.toMatrix());
        var kept = (BitSet) reached.clone();
        for (int k = 0, from = 0; k < blocks.count(); k++) {
            int[] states = blocks.columns(k);
            List<Pole> own = poles.subList(from, from + states.length);
            if (keepsStableModes && own.stream().anyMatch(Pole::isStable)) {
                Arrays.stream(states).forEach(i -> kept.set(cutOff[i]));
            } else {
                own.forEach(pole -> removed.add(pole.value()));
            }
            from += states.length;
        }
        return model.restricted(kept.stream().toArray());
    }

    private static BitSet reached(Realization model) {
        int n = model.order();
        double[] driven = Sizes.ofRows(model.b());
        var reached = new BitSet(n);
        var open = new ArrayDeque<Integer>();
        IntStream.range(0, n).filter(i -> driven[i] != 0).forEach(open::add);
        open.forEach(reached::set);
        while (!open.isEmpty()) {
            int from = open.remove();
            for (int to = reached.nextClearBit(0); to < n; to = reached.nextClearBit(to + 1)) {
                if (model.a().get(to, from) != 0) {
                    reached.set(to);
                    open.add(to);
                }
            }
        }
        return reached;
    }
}
