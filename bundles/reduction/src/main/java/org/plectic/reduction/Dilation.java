package org.plectic.reduction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.SvdFactors;

/**
 * A square, balanced, continuous model without the states of one value σ, changed so that the error is σ times an
 * all-pass function (Glover, 1984, theorem 6.3). It has a stable pole for each larger value.
 */
final class Dilation {
    private final Realization model;
    private final double[] values;
    private final int from;
    private final int to;

    /** Removes the value at this index, and those that are equal to it. */
    Dilation(Realization model, double[] values, int index) {
        int first = index;
        while (BalancedMethod.splitsEqualValues(values, first)) {
            first--;
        }
        int end = index + 1;
        while (end < model.order() && BalancedMethod.splitsEqualValues(values, end)) {
            end++;
        }
        this.model = model;
        this.values = values;
        this.from = first;
        this.to = end;
    }

    int stableOrder() {
        return from;
    }

    /** Scaled by |Γ|^(1/2), where Γ = Σ² − σ²I, so that its stable states are balanced again. */
    Realization realization() {
        int[] others = IntStream.range(0, model.order())
                .filter(i -> i < from || i >= to)
                .toArray();
        double sigma = values[from];
        double[] s = Arrays.stream(others).mapToDouble(i -> values[i] / sigma).toArray();
        double[] right = Arrays.stream(s)
                .map(v -> 1 / (Math.sqrt(Math.abs(v - 1)) * Math.sqrt(v + 1)))
                .toArray();
        double[] left = IntStream.range(0, s.length)
                .mapToDouble(i -> Math.copySign(right[i], s[i] - 1))
                .toArray();

        Realization kept = model.restricted(others);
        Mat a = kept.a();
        Mat b = kept.b();
        Mat c = kept.c();
        Mat u = orthogonalLink();
        Mat cu = c.t().times(u);
        Mat newA =
                a.t().plus(a.scaleRows(s).scaleColumns(s)).minus(cu.times(b.t()).times(1 / sigma));
        return new Realization(
                newA.scaleRows(left).scaleColumns(right),
                b.scaleRows(s).plus(cu).scaleRows(left),
                c.scaleColumns(s).plus(u.times(b.t())).scaleColumns(right),
                model.d().minus(u.times(sigma)));
    }

    /** The orthogonal U with B₂ = −C₂ᵀU on the removed states. */
    private Mat orthogonalLink() {
        SvdFactors svd =
                model.c().columns(from, to).times(model.b().rows(from, to)).fullSvd();
        return svd.u().times(svd.v().t()).negated();
    }
}
