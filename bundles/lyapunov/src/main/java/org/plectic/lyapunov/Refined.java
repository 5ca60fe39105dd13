package org.plectic.lyapunov;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

/**
 * The solution of a linear matrix equation after iterative refinement.
 *
 * <p>The size of a correction also shows how many digits the rounding errors leave. That finds the singular equations
 * that the eigenvalues hide, because rounding scatters a defective one widely.
 *
 * @param error the relative size of the last correction, or 0 if none was needed
 */
record Refined(DMatrixRMaj x, Residual rest, double error) {
    private static final int MOST_STEPS = 3;

    /** The constant term can be this much smaller than the others before the equation is suspect. */
    private static final double HARMLESS_CANCELLATION = 1e7;

    private static final double NO_DIGIT = 0.05;
    private static final double FEW_DIGITS = 1e-6;

    /** A linear equation L(X) + C = 0. */
    interface Equation {
        /** For messages: "Lyapunov equation". */
        String title();

        DMatrixRMaj constant();

        /** The norm of L, roughly. */
        double norm();

        Residual residual(DMatrixRMaj x);
    }

    /** By a backward stable method, which maps any C to the X with L(X) + C = 0. */
    static Refined solve(Equation equation, UnaryOperator<DMatrixRMaj> method, SolveContext context) {
        DMatrixRMaj x = method.apply(equation.constant());
        if (!Dense.isFinite(x)) {
            throw new NoSolutionException("The solution of the " + equation.title()
                    + " overflows: the equation is singular to working precision, or needs other units.");
        }
        Refined solution = refine(x, equation, method, context);
        if (!(solution.error < NO_DIGIT)) {
            throw new NoSolutionException("The " + equation.title()
                    + " is singular to working precision: rounding errors decide every digit of X.");
        }
        if (solution.error > FEW_DIGITS) {
            context.warn(String.format(
                    Locale.ROOT,
                    "The %s is nearly singular: expect a relative error of %.0e in X.",
                    equation.title(),
                    solution.error));
        }
        return solution;
    }

    /** By a method that cannot judge a nearly singular equation. Empty unless its result is beyond doubt. */
    static Optional<Refined> ifWellConditioned(
            Equation equation, UnaryOperator<DMatrixRMaj> method, SolveContext context) {
        return Optional.of(method.apply(equation.constant()))
                .filter(x -> !isSuspect(x, equation))
                .map(x -> refine(x, equation, method, context))
                .filter(solution -> !solution.rest.isRough());
    }

    /** The relative residual. */
    double residual() {
        return rest.relative();
    }

    private static boolean isSuspect(DMatrixRMaj x, Equation equation) {
        return !(equation.norm() * Norms.frobenius(x) <= HARMLESS_CANCELLATION * Norms.frobenius(equation.constant()));
    }

    private static Refined refine(
            DMatrixRMaj start, Equation equation, UnaryOperator<DMatrixRMaj> method, SolveContext context) {
        var best = new Refined(start, equation.residual(start), 0);
        boolean goOn = best.rest.norm() != 0 && (best.rest.isRough() || isSuspect(start, equation));
        for (int step = 0; step < MOST_STEPS && goOn; step++) {
            context.checkpoint();
            DMatrixRMaj correction = method.apply(best.rest.matrix());
            double error = Norms.frobenius(correction) / Norms.frobenius(best.x);
            DMatrixRMaj next = Dense.plus(best.x, correction);
            Residual rest = equation.residual(next);
            boolean better = error < NO_DIGIT && rest.norm() < best.rest.norm() / 2;
            best = better ? new Refined(next, rest, error) : new Refined(best.x, best.rest, error);
            goOn = better && rest.isRough() && error > 1e-10;
        }
        return best;
    }
}
