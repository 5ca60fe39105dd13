package org.plectic.riccati;

import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.riccati.RiccatiCondition;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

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
            DMatrixRMaj x = problem.solution().x().dense();
            return change(problem.equation(), x, problem.solution().k().dense(), context) / Norms.spectral(x);
        } catch (NotConvergedException singularLoop) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static double change(RiccatiEquation given, DMatrixRMaj x, DMatrixRMaj k, SolveContext context) {
        var equation = new Coefficients(
                given.a().dense(),
                given.e().map(Matrix::dense).orElse(null),
                given.b().or(given::g).orElseThrow().dense(),
                given.q().dense(),
                given.r().dense(),
                given.s().map(Matrix::dense).orElse(null),
                given.isDiscrete());
        ToDoubleFunction<DMatrixRMaj> h = u -> Math.sqrt(Norms.spectral(equation.solveLoop(k, Dense.gram(u), context)));
        DMatrixRMaj xe = equation.timesE(x);
        DMatrixRMaj xa = Dense.times(x, equation.closedLoop(k));
        double state = h.applyAsDouble(Dense.identity(x.numRows));
        double costate = h.applyAsDouble(equation.discrete() ? xa : xe);
        double change = (Norms.spectral(equation.q()) * state + 2 * Norms.spectral(equation.a()) * costate) * state;
        if (equation.e() != null) {
            change += 2 * Norms.spectral(equation.e()) * state * h.applyAsDouble(equation.discrete() ? xe : xa);
        }
        if (given.g().isPresent()) {
            return change + Norms.spectral(equation.b()) * costate * costate;
        }
        double input = h.applyAsDouble(k);
        return change
                + 2 * input * (Norms.spectral(equation.b()) * costate + Norms.spectral(equation.sOrZero()) * state)
                + Norms.spectral(equation.r()) * input * input;
    }
}
