package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Dense;
import org.plectic.linalg.TriangularSylvester;

/** Reduces the pencil to Schur form, solves the triangular equation by recursive blocks, and refines. */
@Component
@Published(
        id = "lyapunov.bartels-stewart",
        solves = LyapunovEquation.class,
        summary = "Solves a Lyapunov equation on a Schur form, by recursive blocks that run on matrix products.",
        reference = "Bartels and Stewart, 1972; Jonsson and Kågström, 2002",
        cost = "O(n³)",
        limits = "Gives X itself, never a factor.")
public final class BartelsStewart implements Solver<LyapunovEquation, LyapunovSolution> {
    @Override
    public Fit fit(LyapunovEquation problem) {
        if (problem.wantsFactor()) {
            return Fit.decline("it gives X, and a factor of X is asked for");
        }
        double n = problem.order();
        return Fit.at((problem.e().isPresent() ? 200 : 60) * n * n * n).needing(14 * n * n);
    }

    @Override
    public LyapunovSolution solve(LyapunovEquation problem, SolveContext context) {
        var equation = DenseEquation.of(problem);
        SchurPencil form = SchurPencil.balanced(equation.a(), equation.e());
        context.checkpoint();
        form.requireSolvable(equation.discrete());
        TriangularSylvester operator = negatedOperator(form.s(), form.t(), equation.discrete());
        Refined solution = Refined.solve(
                equation,
                q -> Dense.outerCongruence(
                        form.right(), operator.solveSymmetric(Dense.outerCongruence(form.left(), q))),
                context);
        return LyapunovSolution.of(Matrix.of(solution.x()), solution.residual());
    }

    private static TriangularSylvester negatedOperator(DMatrixRMaj s, @Nullable DMatrixRMaj t, boolean discrete) {
        return discrete
                ? new TriangularSylvester(new TriangularSylvester.Term(-1, s, s), new TriangularSylvester.Term(1, t, t))
                : new TriangularSylvester(
                        new TriangularSylvester.Term(-1, s, t), new TriangularSylvester.Term(-1, t, s));
    }
}
