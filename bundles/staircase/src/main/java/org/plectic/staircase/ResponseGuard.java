package org.plectic.staircase;

import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;

/**
 * Compares a model's response with that of a smaller one, near the removed modes. A rank decision is relative to the norms
 * of the matrices, and so can drop a mode that matters in a graded model, such as a companion form over many decades.
 */
final class ResponseGuard {
    private static final double AGREEMENT = 1e-7;
    private static final double CANCELLATION = 1e-11;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    private ResponseGuard() {}

    /** Whether the responses agree, or differ by no more than small relative changes of the entries could explain. */
    static boolean agree(Realization whole, Realization part, List<Complex> removed, TimeBase time) {
        double origin = time.isDiscrete() ? 1 : 0;
        double slowest = 1e-12 * frobenius(whole.a());
        return removed.stream()
                .mapToDouble(mode -> mode.minus(Complex.real(origin)).abs())
                .filter(radius -> radius > slowest)
                .mapToLong(radius -> Math.round(Math.log10(radius)))
                .distinct()
                .mapToObj(decade -> Complex.polar(Math.pow(10, decade), ANGLE).plus(Complex.real(origin)))
                .allMatch(point -> agreeAt(whole, part, point));
    }

    private static boolean agreeAt(Realization whole, Realization part, Complex s) {
        ComplexLu resolvent = ComplexLu.of(pencilAt(whole, s));
        ZMatrixRMaj x = resolvent.solve(ComplexDense.complex(whole.b()));
        ZMatrixRMaj y = resolvent.solveTransposed(ComplexDense.complex(transpose(whole.c())));
        ZMatrixRMaj response = ComplexDense.times(whole.c(), x);
        ZMatrixRMaj other =
                ComplexDense.times(part.c(), ComplexLu.of(pencilAt(part, s)).solve(ComplexDense.complex(part.b())));
        double sensitivity = frobenius(transposeTimes(moduli(y), times(moduli(pencilAt(whole, s)), moduli(x))));
        return frobenius(ComplexDense.minus(response, other))
                <= AGREEMENT * frobenius(response) + CANCELLATION * sensitivity;
    }

    private static ZMatrixRMaj pencilAt(Realization model, Complex s) {
        return ComplexDense.complex(shifted(negated(model.a()), s.re()), scaled(s.im(), identity(model.order())));
    }

    private static DMatrixRMaj moduli(ZMatrixRMaj z) {
        var moduli = zeros(z.numRows, z.numCols);
        CommonOps_ZDRM.magnitude(z, moduli);
        return moduli;
    }
}
