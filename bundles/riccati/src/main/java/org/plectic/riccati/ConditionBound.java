package org.plectic.riccati;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiCondition;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.driver.Driver;
import org.plectic.riccati.equation.Coefficients;

/**
 * Bounds the first-order change of X in the spectral norm.
 *
 * <p>A change Δ of one matrix adds UᵀΔV and its transpose to the residual. The inverse Ω⁻¹ of a stable loop's Lyapunov
 * operator is a positive map, so X changes by at most 2‖Δ‖h(U)h(V), where h(U)² = ‖Ω⁻¹(UᵀU)‖.
 */
@Component
@Published(
        id = "riccati.condition",
        solves = RiccatiCondition.class,
        summary = "An upper bound on the condition number of a Riccati equation, from the closed loop's Gramians.",
        reference = "Byers, 1985; Kenney and Hewer, 1990",
        cost = "three or four Lyapunov equations",
        limits = "Needs X in full.")
public final class ConditionBound implements Solver<RiccatiCondition, Double> {
    @Override
    public Fit fit(RiccatiCondition problem) {
        return problem.solution().isLowRank()
                ? Fit.decline("it needs X in full, and the solution has low rank")
                : Driver.fit(problem.equation(), Fit::at, 300, 25);
    }

    @Override
    public Double solve(RiccatiCondition problem, SolveContext context) {
        if (problem.solution().isMarginal()) {
            return Double.POSITIVE_INFINITY;
        }
        if (problem.solution().x().isZero()) {
            return 0.0;
        }
        try {
            Mat x = Mat.of(problem.solution().x());
            return change(problem.equation(), x, Mat.of(problem.solution().k()), context) / x.spectralNorm();
        } catch (NotConvergedException singularLoop) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static double change(RiccatiEquation given, Mat x, Mat k, SolveContext context) {
        var equation = new Coefficients(
                Mat.of(given.a()),
                given.e().map(Mat::of).orElse(null),
                Mat.of(given.b().or(given::g).orElseThrow()),
                Mat.of(given.q()),
                Mat.of(given.r()),
                given.s().map(Mat::of).orElse(null),
                given.isDiscrete());
        ToDoubleFunction<Mat> h =
                u -> Math.sqrt(equation.solveLoop(k, u.t().times(u), context).spectralNorm());
        Mat xe = equation.timesE(x);
        Mat xa = x.times(equation.closedLoop(k));
        double state = h.applyAsDouble(eye(x.rows()));
        double costate = h.applyAsDouble(equation.discrete() ? xa : xe);
        double change = (equation.q().spectralNorm() * state + 2 * equation.a().spectralNorm() * costate) * state;
        if (equation.e() != null) {
            change += 2 * equation.e().spectralNorm() * state * h.applyAsDouble(equation.discrete() ? xe : xa);
        }
        if (given.g().isPresent()) {
            return change + equation.b().spectralNorm() * costate * costate;
        }
        double input = h.applyAsDouble(k);
        return change
                + 2
                        * input
                        * (equation.b().spectralNorm() * costate
                                + equation.sOrZero().spectralNorm() * state)
                + equation.r().spectralNorm() * input * input;
    }
}
