package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.api.matrix.Matrix;

/** Computes a factor of X from B, and forms neither X nor BBᵀ, so that small singular values keep their digits. */
@Component
@Published(
        id = "lyapunov.hammarling",
        solves = LyapunovEquation.class,
        summary = "Computes a factor of the solution directly, by recursive blocks on a Schur form.",
        reference = "Hammarling, 1982; Penzl, 1998",
        cost = "O(n³)",
        limits = "Needs a stable pencil, and Q given as BBᵀ.")
public final class Hammarling implements Solver<LyapunovEquation, LyapunovSolution> {
    private static final double ACCURATE = 1e-12;

    @Override
    public Fit fit(LyapunovEquation problem) {
        if (problem.b().isEmpty()) {
            return Fit.decline("it needs B, for Q = BBᵀ");
        }
        double n = problem.order();
        double cost = (problem.e().isPresent() ? 200 : 60) * n * n * n;
        return (problem.wantsFactor() ? Fit.at(cost) : Fit.fallback(cost)).needing(14 * n * n);
    }

    @Override
    public LyapunovSolution solve(LyapunovEquation problem, SolveContext context) {
        var equation = DenseEquation.of(problem);
        DMatrixRMaj b = problem.b().orElseThrow().dense();
        SchurPencil balanced = SchurPencil.balanced(equation.a(), equation.e());
        if (!problem.wantsFactor() && !balanced.isStable(equation.discrete())) {
            throw new DeclinedException("it needs a stable pencil");
        }
        balanced.requireStable(equation.discrete());
        context.checkpoint();
        LyapunovSolution solution = solveOn(balanced, b, equation);
        if (problem.check(solution).residual().orElse(1) <= ACCURATE) {
            return solution;
        }
        // Balancing a nearly reducible matrix can do harm, and a factor cannot be refined.
        SchurPencil unscaled = SchurPencil.of(equation.a(), equation.e());
        LyapunovSolution other = unscaled.isStable(equation.discrete()) ? solveOn(unscaled, b, equation) : solution;
        return other.residual() < solution.residual() ? other : solution;
    }

    private static LyapunovSolution solveOn(SchurPencil form, DMatrixRMaj b, DenseEquation equation) {
        DMatrixRMaj z = TriangularFactor.of(form, b, equation.discrete());
        return LyapunovSolution.factored(
                Matrix.of(z), equation.residualOfFactor(z).relative());
    }
}
