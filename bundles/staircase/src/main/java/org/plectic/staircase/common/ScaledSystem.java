package org.plectic.staircase.common;

import static org.plectic.linalg.Dense.reciprocals;

import java.util.Arrays;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.ScaledModel;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.SchurForm;
import org.plectic.linalg.poles.TriangularBlocks;

/**
 * A standard model in balanced units, for the steps whose rounding is relative to norms.
 *
 * @param given the model, whose own units the pole analysis gets
 * @param system the model in the states z of x = diag(units)·z, with inputs and outputs of about unit size
 * @param inputs the factors on the inputs
 * @param outputs the factors on the outputs
 */
public record ScaledSystem(StateSpace given, Realization system, double[] units, double[] inputs, double[] outputs) {
    public static ScaledSystem of(StateSpace model, SolveContext context) {
        ScaledModel scaled = context.solve(StateScaling.of(model));
        Realization system = Realization.of(scaled.model());
        double[] inputs = Sizes.normalizers(system.b().columnLengths());
        double[] outputs = Sizes.normalizers(Sizes.ofRows(system.c()));
        return new ScaledSystem(model, system.withSignalsScaled(inputs, outputs), scaled.right(), inputs, outputs);
    }

    /** In the coordinates of a Schur form of the given model, with each block as a whole in its balanced units. */
    public TriangularModel in(SchurForm schur) {
        double[] lengths = Sizes.ofRows(schur.right());
        TriangularBlocks blocks = TriangularBlocks.of(given.a());
        var factors = new double[units.length];
        for (int k = 0, from = 0; k < blocks.count(); k++) {
            int[] states = blocks.columns(k);
            double mean = Arrays.stream(states)
                    .mapToDouble(i -> Math.log(units[i] / lengths[i]))
                    .average()
                    .orElse(0);
            Arrays.fill(factors, from, from + states.length, Rounding.nearestPowerOfTwo(Math.exp(mean)));
            from += states.length;
        }
        Realization triangular = schur.transform(Realization.of(given)).withStatesScaled(factors);
        return TriangularModel.of(triangular.withSignalsScaled(inputs, outputs), schur.poles());
    }

    /** A part of the system as a model with the given signals and D. */
    public StateSpace restore(Realization part) {
        return part.withSignalsScaled(reciprocals(inputs), reciprocals(outputs))
                .like(given)
                .withD(given.d());
    }
}
