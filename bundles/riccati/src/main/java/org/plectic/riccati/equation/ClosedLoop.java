package org.plectic.riccati.equation;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The poles that a solution gives, and whether they are stable.
 *
 * @param critical the pole that decides a verdict other than stable
 */
public record ClosedLoop(List<Complex> poles, Verdict verdict, Complex critical) {
    private static final int MOST_EXAMINED = 3;

    /** Whether the loop is stable. */
    public enum Verdict {
        STABLE,
        MARGINAL,
        UNSTABLE
    }

    public static ClosedLoop of(Iterate solution) {
        Coefficients equation = solution.equation();
        Mat loop = equation.closedLoop(solution.k());
        List<Complex> poles = equation.eigenvalues(loop);
        double scale = equation.spectralScale(loop);
        // Where four eigenvalues meet on the boundary, an error moves them by its fourth root.
        double error = solution.isAccurate() ? 0 : solution.backwardError();
        double near = 10
                * Math.pow(Math.max(Rounding.EPSILON, error), 0.25)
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
                    && ((excess >= 0 && excess <= Rounding.ofReduction(scale)) || isUncertain(pole, solution, loop));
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
    private static boolean isUncertain(Complex pole, Iterate solution, Mat loop) {
        Coefficients equation = solution.equation();
        Complex halfWay = pole.plus(equation.projection(pole)).times(0.5);
        var factors = equation.pencilAt(halfWay, loop).lu();
        if (factors.isSingular()) {
            return true;
        }
        Mat resolvent = factors.inverse();
        Mat entries = solution.loopBound().plus(equation.eOrIdentity().abs().times(halfWay.abs()));
        if (!(spectralRadius(resolvent.abs(), entries) < 1 / Rounding.OF_ENTRY)) {
            return true;
        }
        return !(movementThroughSolution(resolvent, solution) < 1);
    }

    /**
     * A residual moves a pole through X, and by its root where two eigenvalues meet. This is trace(MGMᴴ·residual) for
     * the resolvent M, with an allowance for rounding: about 4 at a pole that only the residual keeps off the boundary.
     */
    private static double movementThroughSolution(Mat resolvent, Iterate solution) {
        Mat response = resolvent.times(solution.equation().b());
        Mat reach = response.times(solution.weight().solve(response.h())).re();
        return Math.abs(reach.dot(solution.residual()))
                + Rounding.EPSILON / 2 * reach.abs().dot(solution.openLoopTermBound());
    }

    /** Of the product of two nonnegative matrices, roughly. */
    private static double spectralRadius(Mat first, Mat second) {
        Mat v = filled(first.rows(), 1, (i, j) -> 1);
        for (int step = 0; step < 4; step++) {
            v = first.times(second.times(v.normalizeColumns()));
        }
        return v.norm();
    }
}
