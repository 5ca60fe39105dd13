package org.plectic.staircase;

import static org.plectic.linalg.Blocks.select;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;

/** Finds the states that are cut off by exact zeros. That needs no tolerance and changes no entry. */
final class Wiring {
    private Wiring() {}

    /** The model without the states that no path from an input leads to. Their modes are added to the list. */
    static Realization connected(Realization model, List<Complex> removed) {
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
        int[] cutOff = IntStream.range(0, n).filter(i -> !reached.get(i)).toArray();
        removed.addAll(RealSchur.eigenvaluesOf(select(model.a(), cutOff, cutOff)));
        return model.restricted(reached.stream().toArray());
    }
}
