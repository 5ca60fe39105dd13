package org.plectic.staircase;

import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;

/**
 * Compares a model's response with that of what it was turned into. A rank decision is relative to the norms
 * of the matrices, and so can drop a mode that matters in a graded model, such as a companion form over many decades.
 */
final class ResponseGuard {
    private static final double AGREEMENT = 1e-7;
    private static final double CANCELLATION = 1e-11;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    private ResponseGuard() {}

    /** Whether the responses agree near the removed modes, up to what small relative changes of the entries explain. */
    static boolean agree(Realization whole, Realization part, List<Complex> removed, TimeBase time) {
        double origin = time.isDiscrete() ? 1 : 0;
        double slowest = 1e-12 * frobenius(whole.a());
        return removed.stream()
                .mapToDouble(mode -> mode.minus(Complex.real(origin)).abs())
                .filter(radius -> radius > slowest)
                .mapToLong(radius -> Math.round(Math.log10(radius)))
                .distinct()
                .mapToObj(decade -> Complex.polar(Math.pow(10, decade), ANGLE).plus(Complex.real(origin)))
                .allMatch(point -> agreeAt(whole.alone(), part.alone(), point));
    }

    /** The same at one point, this far from the origin. */
    static boolean agreeAt(StateSpace whole, StateSpace part, double radius) {
        return agreeAt(whole, part, Complex.polar(radius, ANGLE));
    }

    private static boolean agreeAt(StateSpace whole, StateSpace part, Complex s) {
        ComplexLu resolvent = ComplexLu.of(pencilAt(whole, s));
        ZMatrixRMaj x = resolvent.solve(whole.b().complex());
        ZMatrixRMaj y = resolvent.solveTransposed(whole.c().transpose().complex());
        ZMatrixRMaj response = ComplexDense.plus(
                ComplexDense.times(whole.c().dense(), x), whole.d().complex());
        ZMatrixRMaj states = ComplexLu.of(pencilAt(part, s)).solve(part.b().complex());
        ZMatrixRMaj other = ComplexDense.plus(
                ComplexDense.times(part.c().dense(), states), part.d().complex());
        double sensitivity = frobenius(transposeTimes(moduli(y), times(moduli(pencilAt(whole, s)), moduli(x))));
        return frobenius(ComplexDense.minus(response, other))
                <= AGREEMENT * frobenius(response) + CANCELLATION * sensitivity;
    }

    private static ZMatrixRMaj pencilAt(StateSpace model, Complex s) {
        DMatrixRMaj e = model.eOrIdentity().dense();
        return ComplexDense.complex(combination(s.re(), e, -1, model.a().dense()), scaled(s.im(), e));
    }

    private static DMatrixRMaj moduli(ZMatrixRMaj z) {
        var moduli = zeros(z.numRows, z.numCols);
        CommonOps_ZDRM.magnitude(z, moduli);
        return moduli;
    }
}
