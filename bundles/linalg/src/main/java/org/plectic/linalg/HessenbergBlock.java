package org.plectic.linalg;

import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.SchurForm;

/**
 * H = LAR and T = LER for one irreducible block, by the cheapest reduction that keeps its slow poles.
 *
 * @param t null for the identity
 * @param leftTimes takes X to LX
 * @param timesRight takes X to XR
 */
record HessenbergBlock(
        DMatrixRMaj h,
        @Nullable DMatrixRMaj t,
        UnaryOperator<DMatrixRMaj> leftTimes,
        UnaryOperator<DMatrixRMaj> timesRight) {
    /** An orthogonal reduction costs the response at DC this many times ε, at most. */
    private static final double HARMLESS_STIFFNESS = 1e5;

    /** A null E is the identity. */
    static HessenbergBlock of(DMatrixRMaj a, @Nullable DMatrixRMaj e, TimeBase time) {
        if (e == null) {
            return ifHarmless(a, time).orElseGet(() -> refined(a, e, time));
        }
        var divisor = ScaledDivisor.of(Mat.of(e));
        if (divisor.isSingular()) {
            return byQz(a, e);
        }
        UnaryOperator<DMatrixRMaj> divided = x -> divisor.solve(Mat.of(x)).toReal();
        return (divisor.rcond() < Rounding.SAFE_RCOND
                        ? Optional.<HessenbergBlock>empty()
                        : ifHarmless(divided.apply(a), time))
                .map(form ->
                        new HessenbergBlock(form.h, null, x -> form.leftTimes.apply(divided.apply(x)), form.timesRight))
                .orElseGet(() -> refined(a, e, time));
    }

    /** Householder's reduction, unless its error of ε‖A‖ is large beside the slow poles. */
    private static Optional<HessenbergBlock> ifHarmless(DMatrixRMaj a, TimeBase time) {
        var balancing = DiagonalBalancing.of(a);
        var form = Hessenberg.of(balancing.balanced());
        DMatrixRMaj h = form.h();
        if (!(stiffness(h, time) <= HARMLESS_STIFFNESS)) {
            return Optional.empty();
        }
        double[] units = balancing.scales();
        return Optional.of(new HessenbergBlock(
                h,
                null,
                x -> form.qTransposeTimes(Dense.scaleRows(Dense.reciprocals(units), x)),
                x -> transpose(form.qTransposeTimes(Dense.scaleRows(units, transpose(x))))));
    }

    /** About ‖H‖·‖(sI − H)⁻¹‖ at frequency 0, from one solve. */
    private static double stiffness(DMatrixRMaj h, TimeBase time) {
        var resolvent = new HessenbergResolvent(h, null);
        resolvent.factor(time.point(0));
        var probe = new double[h.numRows];
        var random = new SplittableRandom(1);
        Arrays.setAll(probe, i -> random.nextDouble(-1, 1));
        double length = Norms.length(probe);
        resolvent.solve(probe, new double[h.numRows]);
        return Norms.frobenius(h) * (Norms.length(probe) / length);
    }

    private static HessenbergBlock refined(DMatrixRMaj a, @Nullable DMatrixRMaj e, TimeBase time) {
        Dynamics standard = Dynamics.of(Mat.of(a), time);
        SchurForm form = (e == null ? standard : standard.withE(Mat.of(e))).schur();
        return new HessenbergBlock(
                form.t().toReal(),
                null,
                x -> times(form.left().toReal(), x),
                x -> times(x, form.right().toReal()));
    }

    private static HessenbergBlock byQz(DMatrixRMaj a, DMatrixRMaj e) {
        var units = Equilibration.of(a, e);
        var qz = GeneralizedSchur.of(units.applyTo(a), units.applyTo(e));
        return new HessenbergBlock(
                qz.s(),
                qz.t(),
                x -> Dense.transposeTimes(qz.q(), Dense.scaleRows(units.left(), x)),
                x -> times(Dense.scaleColumns(x, units.right()), qz.z()));
    }
}
