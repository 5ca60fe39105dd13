package org.plectic.lyapunov;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Mat;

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
        var given = DenseEquation.of(problem);
        var equation = given.withNonsingularE();
        SchurPencil form = SchurPencil.of(equation.a(), equation.e(), equation.discrete());
        context.checkpoint();
        form.spectrum().requireSolvable();
        DMatrixRMaj t = form.t().toReal();
        var operator = equation.discrete() ? TriangularSylvester.discrete(t, t) : TriangularSylvester.continuous(t, t);
        Refined solution = Refined.solve(
                equation,
                q -> Mat.of(operator.solveSymmetric(
                                q.congruence(form.left().t()).negated().toReal()))
                        .congruence(form.right().t()),
                context);
        if (mayHaveUnderflowed(solution.x())
                && problem.b().isPresent()
                && form.spectrum().analysis().isStable()
                && !SchurPencil.isSingular(given.e())) {
            // Later sections of a cascade can magnify what X has lost. A factor has twice the range.
            Mat z = TriangularFactor.of(form, Mat.of(problem.b().get()));
            return LyapunovSolution.of(z.times(z.t()).toMatrix(), equation.residualOfFactor(z));
        }
        return LyapunovSolution.of(solution.x().toMatrix(), solution.residual());
    }

    private static boolean mayHaveUnderflowed(Mat x) {
        return Arrays.stream(x.diagonal()).anyMatch(entry -> Math.abs(entry) < Double.MIN_NORMAL);
    }
}
