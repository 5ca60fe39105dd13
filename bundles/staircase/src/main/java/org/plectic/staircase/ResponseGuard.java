package org.plectic.staircase;

import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.FrequencyResponse;

/**
 * Compares a model's response with that of what it was turned into. A rank decision is relative to the norms of the
 * matrices, and so can drop a mode that matters in a stiff or graded model.
 */
final class ResponseGuard {
    /** The share of the states' contributions that may be lost where they cancel in the output. */
    private static final double CANCELLATION = 1e-9;

    /** An error this far below the largest response is none. */
    private static final double FLOOR = 1e-12;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    private ResponseGuard() {}

    /** Whether the responses agree to a relative accuracy, at the frequency of each of these modes, none on the boundary. */
    static boolean agree(Realization whole, Realization part, List<Complex> modes, TimeBase time, double accuracy) {
        int n = whole.order();
        var states = FrequencyResponse.of(whole.a(), whole.b(), identity(n), zeros(n, whole.b().numCols));
        var smaller = FrequencyResponse.of(part.a(), part.b(), part.c(), zeros(part.c().numRows, part.b().numCols));
        double peak = 0;
        double excess = 0;
        List<Complex> points = Stream.concat(
                        modes.stream().filter(mode -> mode.im() >= 0).map(mode -> beside(mode, time)),
                        Stream.of(Complex.polar(1 / Sizes.normalizer(Sizes.typical(whole.a())), ANGLE)))
                .toList();
        for (Complex s : points) {
            ZMatrixRMaj x = states.at(s);
            ZMatrixRMaj response = ComplexDense.times(whole.c(), x);
            double error = frobenius(ComplexDense.minus(response, smaller.at(s)));
            double allowed = accuracy * frobenius(response) + CANCELLATION * contributions(whole.c(), x);
            peak = Math.max(peak, frobenius(response));
            excess = Math.max(excess, error - allowed);
        }
        return excess <= FLOOR * peak;
    }

    /** The same for descriptor models, at one point this far from the origin. */
    static boolean agreeAt(StateSpace whole, StateSpace part, double radius, double accuracy) {
        Complex s = Complex.polar(radius, ANGLE);
        ZMatrixRMaj x = states(whole, s);
        ZMatrixRMaj response = output(whole, x);
        return frobenius(ComplexDense.minus(response, output(part, states(part, s))))
                <= accuracy * frobenius(response) + CANCELLATION * whole.c().norm() * frobenius(x);
    }

    /** A point of the boundary beside a mode, moved outwards by a fraction of their distance. */
    private static Complex beside(Complex mode, TimeBase time) {
        if (time.isDiscrete()) {
            return Complex.polar(1 + Math.abs(1 - mode.abs()) / 4, mode.arg());
        }
        double edge = time.nu() * Math.PI / 2;
        return Complex.polar(mode.abs(), edge - Math.min(edge, Math.abs(mode.arg() - edge)) / 4);
    }

    /** The size of |C|·|X|. */
    private static double contributions(DMatrixRMaj c, ZMatrixRMaj x) {
        var moduli = zeros(x.numRows, x.numCols);
        CommonOps_ZDRM.magnitude(x, moduli);
        var weights = zeros(c.numRows, c.numCols);
        CommonOps_DDRM.abs(c, weights);
        return frobenius(times(weights, moduli));
    }

    private static ZMatrixRMaj states(StateSpace model, Complex s) {
        DMatrixRMaj e = model.eOrIdentity().dense();
        ZMatrixRMaj pencil =
                ComplexDense.complex(combination(s.re(), e, -1, model.a().dense()), scaled(s.im(), e));
        return ComplexLu.of(pencil).solve(model.b().complex());
    }

    private static ZMatrixRMaj output(StateSpace model, ZMatrixRMaj states) {
        return ComplexDense.plus(
                ComplexDense.times(model.c().dense(), states), model.d().complex());
    }
}
