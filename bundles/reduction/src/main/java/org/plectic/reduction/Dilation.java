package org.plectic.reduction;

import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.select;
import static org.plectic.linalg.Blocks.selectColumns;
import static org.plectic.linalg.Blocks.selectRows;
import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaleRows;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Svd;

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

        DMatrixRMaj a = select(model.a(), others, others);
        DMatrixRMaj b = selectRows(model.b(), others);
        DMatrixRMaj c = selectColumns(model.c(), others);
        DMatrixRMaj u = orthogonalLink();
        DMatrixRMaj cu = transposeTimes(c, u);
        DMatrixRMaj newA = minus(Dense.plus(transpose(a), scaled(s, a, s)), scaled(1 / sigma, timesTranspose(cu, b)));
        return new Realization(
                scaled(left, newA, right),
                scaleRows(left, Dense.plus(scaleRows(s, b), cu)),
                scaleColumns(Dense.plus(scaleColumns(c, s), timesTranspose(u, b)), right),
                combination(1, model.d(), -sigma, u));
    }

    /** The orthogonal U with B₂ = −C₂ᵀU on the removed states. */
    private DMatrixRMaj orthogonalLink() {
        Svd svd = Svd.full(times(columns(model.c(), from, to), rows(model.b(), from, to)));
        return negated(timesTranspose(svd.u(), svd.v()));
    }
}
