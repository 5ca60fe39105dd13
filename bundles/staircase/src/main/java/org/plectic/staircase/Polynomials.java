package org.plectic.staircase;

import static org.plectic.linalg.Blocks.beside;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaleRows;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;
import static org.plectic.linalg.Norms.maxAbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Svd;

/** Realizes sP₁ + s²P₂ + … as C(sN − I)⁻¹B + D of the least order, with a strictly lower triangular N. */
final class Polynomials {
    private Polynomials() {}

    /** The model without states and without a response. */
    static StateSpace zero(StateSpace like) {
        int m = like.inputs();
        int p = like.outputs();
        return like.withRealization(zeros(0, 0), zeros(0, m), zeros(p, 0), zeros(p, m));
    }

    /** The realization, with the signals and the time base of a model. */
    static StateSpace realize(List<DMatrixRMaj> coefficients, StateSpace like, Ranks ranks, double growth) {
        if (coefficients.isEmpty()) {
            return zero(like);
        }
        double speed = speed(coefficients);
        DMatrixRMaj[] timed = IntStream.range(0, coefficients.size())
                .mapToObj(k -> scaled(Math.pow(speed, k + 1), coefficients.get(k)))
                .toArray(DMatrixRMaj[]::new);
        double[] outputs = Sizes.normalizers(Sizes.ofRows(beside(timed)));
        Arrays.setAll(timed, k -> scaleRows(outputs, timed[k]));
        double[] inputs = Sizes.normalizers(Sizes.ofColumns(stacked(timed)));
        Arrays.setAll(timed, k -> scaleColumns(timed[k], inputs));

        Realization chains = lengthened(beside(timed), like.inputs(), ranks, growth)
                .withSignalsScaled(reciprocals(inputs), reciprocals(outputs));
        DMatrixRMaj c = negated(chains.c());
        return like.withRealization(identity(chains.order()), chains.b(), c, times(c, chains.b()))
                .withE(Matrix.of(scaled(1 / speed, chains.a())));
    }

    /** The power of two near the |s| at which the lowest and the highest term are equally large. */
    private static double speed(List<DMatrixRMaj> coefficients) {
        int first = 0;
        while (maxAbs(coefficients.get(first)) == 0) {
            first++;
        }
        int last = coefficients.size() - 1;
        double ratio = maxAbs(coefficients.get(last)) / maxAbs(coefficients.get(first));
        return first == last ? 1 : Sizes.normalizer(Math.pow(ratio, 1.0 / (last - first)));
    }

    /**
     * (N, B, C) with CNᵏB = Pₖ for k ≥ 1. The rows of the block Hankel matrix of the Pₖ, on which the shift acts, realize
     * CNᵏ⁻¹B = Pₖ. One more state in front of each of their chains supplies the missing power.
     */
    private static Realization lengthened(DMatrixRMaj sequence, int inputs, Ranks ranks, double growth) {
        int width = sequence.numCols;
        DMatrixRMaj basis = zeros(0, width);
        DMatrixRMaj shift = zeros(0, 0);
        int chains = 0;
        for (int power = width / inputs; power >= 1; power--) {
            DMatrixRMaj tail = shiftedLeft(sequence, (power - 1) * inputs);
            String subject = "the coefficient of degree " + power;
            DMatrixRMaj added =
                    Bases.extension(basis, tail, values -> ranks.decide(subject, values, frobenius(sequence), growth));
            chains = added.numRows;
            DMatrixRMaj links = timesTranspose(shiftedLeft(added, inputs), basis);
            shift = twoByTwo(shift, zeros(basis.numRows, chains), links, zeros(chains, chains));
            basis = stacked(basis, added);
        }
        int order = basis.numRows;
        int rank = order - chains;
        Svd svd = Svd.full(shift);
        DMatrixRMaj b = transposeTimes(svd.u(), columns(basis, 0, inputs));
        DMatrixRMaj inverse = scaleColumns(columns(svd.v(), 0, rank), reciprocals(Arrays.copyOf(svd.values(), rank)));
        return new Realization(
                stacked(zeros(chains, chains + order), beside(columns(svd.u(), rank, order), shift)),
                stacked(rows(b, rank, order), times(inverse, rows(b, 0, rank))),
                beside(zeros(sequence.numRows, chains), timesTranspose(sequence, basis)));
    }

    private static DMatrixRMaj shiftedLeft(DMatrixRMaj x, int places) {
        return beside(columns(x, places, x.numCols), zeros(x.numRows, places));
    }
}
