package org.plectic.lyapunov;

import java.util.Locale;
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
 */
record Refined(DMatrixRMaj x, double residual) {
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

        /** The X with L(X) + C = 0 for another C. */
        DMatrixRMaj solve(DMatrixRMaj c);

        Residual residual(DMatrixRMaj x);
    }

    static Refined solve(Equation equation, SolveContext context) {
        DMatrixRMaj x = equation.solve(equation.constant());
        if (!Dense.isFinite(x)) {
            throw new NoSolutionException("The solution of the " + equation.title()
                    + " overflows: the equation is singular to working precision, or needs other units.");
        }
        Residual residual = equation.residual(x);
        double terms = equation.norm() * Norms.frobenius(x);
        boolean suspect = terms > HARMLESS_CANCELLATION * Norms.frobenius(equation.constant());
        double attainable = 10 * Dense.EPSILON * Math.sqrt(x.numRows + x.numCols);
        double error = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            boolean rough = Norms.frobenius(residual.matrix()) > attainable * residual.scale();
            if (!rough && !(suspect && step == 0)) {
                break;
            }
            context.checkpoint();
            DMatrixRMaj correction = equation.solve(residual.matrix());
            error = Norms.frobenius(correction) / Norms.frobenius(x);
            DMatrixRMaj next = Dense.plus(x, correction);
            Residual left = equation.residual(next);
            if (!(error < NO_DIGIT && Norms.frobenius(left.matrix()) < Norms.frobenius(residual.matrix()) / 2)) {
                break;
            }
            x = next;
            residual = left;
            if (error < 1e-10) {
                break;
            }
        }
        judge(error, equation.title(), context);
        return new Refined(x, residual.relative());
    }

    private static void judge(double error, String title, SolveContext context) {
        if (!(error < NO_DIGIT)) {
            throw new NoSolutionException(
                    "The " + title + " is singular to working precision: rounding errors decide every digit of X.");
        }
        if (error > FEW_DIGITS) {
            context.warn(String.format(
                    Locale.ROOT, "The %s is nearly singular: expect a relative error of %.0e in X.", title, error));
        }
    }
}
