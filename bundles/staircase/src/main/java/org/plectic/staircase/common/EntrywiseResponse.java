package org.plectic.staircase.common;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;

/**
 * G(s) − D from the model's own entries, with a bound on its error that no unit of a state can change.
 *
 * @param value C(sI − A)⁻¹B
 * @param slope its derivative
 * @param error how far the computation, or a given relative change of the entries, can move each entry of the value
 */
public record EntrywiseResponse(Mat value, Mat slope, Mat error) {
    /** Empty at a pole, or where the numbers overflow. */
    public static Optional<EntrywiseResponse> at(Complex s, Realization model, double rounding) {
        return at(s, model, null, rounding);
    }

    /** The same for a model that may have an E. */
    public static Optional<EntrywiseResponse> at(Complex s, Realization model, @Nullable Mat e, double rounding) {
        Mat shifted = e == null ? model.a().negated().shifted(s) : e.times(s).minus(model.a());
        LuFactors factors = shifted.lu();
        if (factors.isSingular()) {
            return Optional.empty();
        }
        Mat x = factors.solve(model.b());
        x = x.plus(factors.solve(model.b().minus(shifted.times(x))));
        Mat y = factors.solveRight(model.c());
        Mat sizes = model.a().abs();
        Mat terms = (e == null ? sizes.shifted(s.abs()) : sizes.plus(e.abs().times(s.abs()))).times(x.abs());
        Mat residual = model.b().minus(shifted.times(x)).abs();
        Mat error = y.abs().times(terms.times(rounding).plus(residual));
        var response = new EntrywiseResponse(
                model.c().times(x), y.times(e == null ? x : e.times(x)).negated(), error);
        return Optional.of(response).filter(r -> r.value.isFinite() && r.slope.isFinite() && r.error.isFinite());
    }
}
