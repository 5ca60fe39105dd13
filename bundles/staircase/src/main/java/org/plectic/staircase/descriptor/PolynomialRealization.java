package org.plectic.staircase.descriptor;

import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.Arrays;
import java.util.List;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.algebra.SvdFactors;
import org.plectic.staircase.common.Bases;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;
import org.plectic.staircase.common.ZeroModel;

/** Realizes sP₁ + s²P₂ + … as C(sN − I)⁻¹B + D of the least order, with a strictly lower triangular N. */
final class PolynomialRealization {
    private PolynomialRealization() {}

    /** The realization, with the signals and the time base of a model. */
    static StateSpace of(List<Mat> coefficients, StateSpace like, Ranks ranks, double growth) {
        int m = like.inputs();
        if (coefficients.isEmpty()) {
            return ZeroModel.like(like);
        }
        double speed = speed(coefficients);
        var timed = new Mat[coefficients.size()];
        Arrays.setAll(timed, k -> coefficients.get(k).times(Math.pow(speed, k + 1)));
        double[] outputs = Sizes.normalizers(Sizes.ofRows(beside(timed)));
        Arrays.setAll(timed, k -> timed[k].scaleRows(outputs));
        double[] inputs = Sizes.normalizers(stacked(timed).columnLengths());
        Arrays.setAll(timed, k -> timed[k].scaleColumns(inputs));

        Realization chains = lengthened(beside(timed), m, ranks, growth)
                .withSignalsScaled(reciprocals(inputs), reciprocals(outputs));
        Mat c = chains.c().negated();
        return new Realization(eye(chains.order()), chains.b(), c, c.times(chains.b()))
                .like(like)
                .withE(chains.a().times(1 / speed).toMatrix());
    }

    /** The power of two near the |s| at which the lowest and the highest term are equally large. */
    private static double speed(List<Mat> coefficients) {
        int first = 0;
        while (coefficients.get(first).maxAbs() == 0) {
            first++;
        }
        int last = coefficients.size() - 1;
        double ratio = coefficients.get(last).maxAbs() / coefficients.get(first).maxAbs();
        return first == last ? 1 : 1 / Rounding.powerOfTwoBelow(Math.pow(ratio, 1.0 / (last - first)));
    }

    /**
     * (N, B, C) with CNᵏB = Pₖ for k ≥ 1. The rows of the block Hankel matrix of the Pₖ, on which the shift acts, realize
     * CNᵏ⁻¹B = Pₖ. One more state in front of each of their chains supplies the missing power.
     */
    private static Realization lengthened(Mat sequence, int inputs, Ranks ranks, double growth) {
        Mat basis = zeros(0, sequence.columns());
        Mat shift = zeros(0, 0);
        int chains = 0;
        for (int power = sequence.columns() / inputs; power >= 1; power--) {
            Mat tail = shiftedLeft(sequence, (power - 1) * inputs);
            String subject = "the coefficient of degree " + power;
            Mat added = Bases.extension(basis, tail, values -> ranks.decide(subject, values, sequence.norm(), growth));
            chains = added.rows();
            Mat links = shiftedLeft(added, inputs).times(basis.t());
            shift = blocks(shift, zeros(basis.rows(), chains), links, zeros(chains, chains));
            basis = stacked(basis, added);
        }
        int order = basis.rows();
        int rank = order - chains;
        SvdFactors svd = shift.fullSvd();
        Mat heads = svd.u().columns(rank, order);
        Mat b = basis.columns(0, inputs);
        return new Realization(
                stacked(zeros(chains, chains + order), beside(heads, shift)),
                stacked(heads.t().times(b), svd.pseudoInverse(rank).times(b)),
                beside(zeros(sequence.rows(), chains), sequence.times(basis.t())),
                zeros(sequence.rows(), inputs));
    }

    private static Mat shiftedLeft(Mat x, int places) {
        return beside(x.columns(places, x.columns()), zeros(x.rows(), places));
    }
}
