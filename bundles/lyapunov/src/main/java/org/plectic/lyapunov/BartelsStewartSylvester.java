package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.SylvesterEquation;
import org.plectic.api.lyapunov.SylvesterSolution;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.TriangularSylvester;

/** Reduces both coefficients to Schur form, solves the triangular equation by recursive blocks, and refines. */
@Component
@Published(
        id = "lyapunov.bartels-stewart",
        solves = SylvesterEquation.class,
        summary = "Solves a Sylvester equation on two Schur forms, by recursive blocks that run on matrix products.",
        reference = "Bartels and Stewart, 1972; Jonsson and Kågström, 2002",
        cost = "O(n³ + m³)")
public final class BartelsStewartSylvester implements Solver<SylvesterEquation, SylvesterSolution> {
    @Override
    public Fit fit(SylvesterEquation problem) {
        double n = problem.a().rows();
        double m = problem.b().rows();
        return Fit.at(50 * (n * n * n + m * m * m) + 8 * n * m * (n + m)).needing(7 * (n * n + m * m + n * m));
    }

    @Override
    public SylvesterSolution solve(SylvesterEquation problem, SolveContext context) {
        DMatrixRMaj a = problem.a().dense();
        DMatrixRMaj b = problem.b().dense();
        SchurPencil first = SchurPencil.balanced(a, null);
        context.checkpoint();
        SchurPencil second = SchurPencil.balanced(Dense.transpose(b), null);
        requireSolvable(first, second);
        Refined solution = Refined.solve(
                new Equation(a, b, Dense.negated(problem.c().dense())), c -> solveOn(first, second, c), context);
        return SylvesterSolution.of(Matrix.of(solution.x()), solution.residual());
    }

    private static void requireSolvable(SchurPencil first, SchurPencil second) {
        for (Eigenvalue ofA : first.eigenvalues()) {
            for (Eigenvalue ofB : second.eigenvalues()) {
                if (ofA.cancels(ofB)) {
                    throw new NoSolutionException("The Sylvester equation is singular: the eigenvalues " + ofA.text()
                            + " of A and " + ofB.text() + " of B add up to 0.");
                }
            }
        }
    }

    /** The X with AX + XB + C = 0, from the forms of A and Bᵀ. */
    private static DMatrixRMaj solveOn(SchurPencil first, SchurPencil second, DMatrixRMaj c) {
        var reduced = Dense.timesTranspose(Dense.times(first.left(), c), second.left());
        var y = TriangularSylvester.continuous(first.s(), second.s()).solve(Dense.negated(reduced));
        return Dense.timesTranspose(Dense.times(first.right(), y), second.right());
    }

    private record Equation(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj constant) implements Refined.Equation {
        @Override
        public String title() {
            return "Sylvester equation";
        }

        @Override
        public double norm() {
            return Norms.frobenius(a) + Norms.frobenius(b);
        }

        @Override
        public Residual residual(DMatrixRMaj x) {
            return Residual.of(Dense.times(a, x), Dense.times(x, b), constant);
        }
    }
}
