package org.plectic.lyapunov;

import java.util.List;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.SylvesterEquation;
import org.plectic.api.lyapunov.SylvesterSolution;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Doubled;
import org.plectic.linalg.algebra.Mat;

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
        var equation = new Equation(
                Mat.of(problem.a()), Mat.of(problem.b()), Mat.of(problem.c()).negated());
        SchurPencil first = SchurPencil.of(equation.a(), null, false);
        context.checkpoint();
        SchurPencil second = SchurPencil.of(equation.b().t(), null, false);
        first.spectrum().requireSolvableWith(second.spectrum());
        Refined solution = Refined.solve(equation, c -> solveOn(first, second, c), context);
        return SylvesterSolution.of(solution.x().toMatrix(), solution.residual());
    }

    /** The X with AX + XB + C = 0, from the forms of A and Bᵀ. */
    private static Mat solveOn(SchurPencil first, SchurPencil second, Mat c) {
        Mat reduced = first.left().times(c).times(second.left().t());
        var operator =
                TriangularSylvester.continuous(first.t().toReal(), second.t().toReal());
        Mat y = Mat.of(operator.solve(reduced.negated().toReal()));
        return first.right().times(y).times(second.right().t());
    }

    private record Equation(Mat a, Mat b, Mat constant) implements Refined.Equation {
        @Override
        public String title() {
            return "Sylvester equation";
        }

        @Override
        public double norm() {
            return a.norm() + b.norm();
        }

        @Override
        public Residual residual(Mat x) {
            return Residual.of(a.times(x), x.times(b), constant);
        }

        @Override
        public Mat doubledResidual(Mat x) {
            return Doubled.product(a, x).plus(Doubled.product(x, b)).minus(constant.negated());
        }

        @Override
        public List<Mat> coefficients() {
            return List.of(a, b);
        }

        @Override
        public Equation withCoefficients(UnaryOperator<Mat> change) {
            return new Equation(change.apply(a), change.apply(b), constant);
        }
    }
}
