package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Dense;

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
        DMatrixRMaj a = problem.a().dense();
        DMatrixRMaj e = problem.e().map(Matrix::dense).orElse(null);
        SchurPencil balanced = SchurPencil.balanced(a, e);
        if (!problem.wantsFactor()
                && !balanced.eigenvalues().stream().allMatch(pole -> pole.isStable(problem.isDiscrete()))) {
            throw new DeclinedException("it needs a stable pencil");
        }
        balanced.requireStable(problem.isDiscrete());
        context.checkpoint();
        LyapunovSolution solution = solveOn(balanced, a, e, problem);
        if (problem.check(solution).residual().orElse(1) <= ACCURATE) {
            return solution;
        }
        // Balancing a nearly reducible matrix can do harm, and a factor cannot be refined.
        LyapunovSolution plain = solveOn(SchurPencil.of(a, e), a, e, problem);
        return plain.residual() < solution.residual() ? plain : solution;
    }

    private static LyapunovSolution solveOn(
            SchurPencil form, DMatrixRMaj a, @Nullable DMatrixRMaj e, LyapunovEquation problem) {
        DMatrixRMaj b = problem.b().orElseThrow().dense();
        DMatrixRMaj z = TriangularFactor.of(form, b, problem.isDiscrete());
        Residual residual = Residual.atFactor(a, e, Dense.outerGram(b), problem.isDiscrete(), z);
        return LyapunovSolution.factored(Matrix.of(z), residual.relative());
    }
}
