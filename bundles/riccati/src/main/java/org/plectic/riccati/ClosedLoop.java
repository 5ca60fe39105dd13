package org.plectic.riccati;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;

/**
 * The poles that a solution gives, and whether they are stable.
 *
 * @param critical the pole that decides a verdict other than stable
 */
record ClosedLoop(List<Complex> poles, Verdict verdict, Complex critical) {
    private static final int MOST_EXAMINED = 3;

    enum Verdict {
        STABLE,
        MARGINAL,
        UNSTABLE
    }

    static ClosedLoop of(Iterate solution) {
        Coefficients equation = solution.equation();
        DMatrixRMaj loop = equation.closedLoop(solution.k());
        List<Complex> poles = equation.eigenvalues(loop);
        double scale = equation.spectralScale(loop);
        // Where four eigenvalues meet on the boundary, an error moves them by its fourth root.
        double error = solution.isAccurate() ? 0 : solution.backwardError();
        double near = 10
                * Math.pow(Math.max(Dense.EPSILON, error), 0.25)
                * (equation.discrete() ? 1 : speed(equation, poles));
        var doubtful = new ArrayList<Complex>();
        for (Complex pole : poles) {
            if (!(equation.excess(pole) < -near) && pole.im() >= 0) {
                doubtful.add(pole);
            }
        }
        doubtful.sort(Comparator.comparingDouble(pole -> -equation.excess(pole)));
        var result = new ClosedLoop(poles, Verdict.STABLE, Complex.ZERO);
        for (Complex pole : doubtful.subList(0, Math.min(MOST_EXAMINED, doubtful.size()))) {
            double excess = equation.excess(pole);
            boolean marginal = pole.isFinite()
                    && excess <= near
                    && ((excess >= 0 && excess <= 8 * Dense.EPSILON * scale) || isUncertain(pole, solution, loop));
            if (!marginal && !(excess < 0)) {
                return new ClosedLoop(poles, Verdict.UNSTABLE, pole);
            }
            if (marginal && result.verdict == Verdict.STABLE) {
                result = new ClosedLoop(poles, Verdict.MARGINAL, equation.projection(pole));
            }
        }
        return result;
    }

    /** The fastest pole, or the size of a typical row of A where the poles do not show it. */
    private static double speed(Coefficients equation, List<Complex> poles) {
        double speed = equation.spectralScale(equation.a()) / Math.sqrt(equation.order());
        for (Complex pole : poles) {
            speed = Math.max(speed, Math.max(Math.abs(pole.re()), Math.abs(pole.im())));
        }
        return speed;
    }

    /**
     * Whether errors at the level of the residual and of rounding can move a pole half-way to the boundary. Entries are
     * bounded one by one, so a slow mode of a stiff model is not judged by the fast ones.
     */
    private static boolean isUncertain(Complex pole, Iterate solution, DMatrixRMaj loop) {
        Coefficients equation = solution.equation();
        Complex halfWay = pole.plus(equation.projection(pole)).times(0.5);
        var factors = ComplexLu.of(equation.pencilAt(halfWay, loop));
        if (factors.isSingular()) {
            return true;
        }
        ZMatrixRMaj resolvent = factors.inverse();
        DMatrixRMaj entries =
                Dense.combination(1, solution.loopBound(), halfWay.abs(), Dense.absolute(equation.eOrIdentity()));
        if (!(spectralRadius(magnitudes(resolvent), entries) < 1 / (16 * Dense.EPSILON))) {
            return true;
        }
        return !(movementThroughSolution(resolvent, solution) < 1);
    }

    /**
     * A residual moves a pole through X, and by its root where two eigenvalues meet. This is trace(MGMᴴ·residual) for
     * the resolvent M, with an allowance for rounding: about 4 at a pole that only the residual keeps off the boundary.
     */
    private static double movementThroughSolution(ZMatrixRMaj resolvent, Iterate solution) {
        ZMatrixRMaj response = ComplexDense.times(
                resolvent, ComplexDense.complex(solution.equation().b()));
        ZMatrixRMaj weighted = ComplexDense.times(Lu.of(solution.weight()).inverse(), ComplexDense.adjoint(response));
        DMatrixRMaj reach = ComplexDense.realPart(ComplexDense.times(response, weighted));
        DMatrixRMaj rounding = solution.openLoopTermBound();
        double measured = 0;
        double allowed = 0;
        for (int i = 0; i < reach.data.length; i++) {
            measured += reach.data[i] * solution.residual().data[i];
            allowed += Math.abs(reach.data[i]) * rounding.data[i];
        }
        return Math.abs(measured) + Dense.EPSILON / 2 * allowed;
    }

    /** Of the product of two nonnegative matrices, roughly. */
    private static double spectralRadius(DMatrixRMaj first, DMatrixRMaj second) {
        var v = new double[first.numRows];
        Arrays.fill(v, 1);
        double growth = Norms.length(v);
        for (int step = 0; step < 4 && growth > 0; step++) {
            double length = growth;
            v = Dense.times(
                    first,
                    Dense.times(
                            second,
                            Arrays.stream(v).map(entry -> entry / length).toArray()));
            growth = Norms.length(v);
        }
        return growth;
    }

    private static DMatrixRMaj magnitudes(ZMatrixRMaj matrix) {
        var sizes = Dense.zeros(matrix.numRows, matrix.numCols);
        Arrays.setAll(sizes.data, i -> Math.abs(matrix.data[2 * i]) + Math.abs(matrix.data[2 * i + 1]));
        return sizes;
    }
}
