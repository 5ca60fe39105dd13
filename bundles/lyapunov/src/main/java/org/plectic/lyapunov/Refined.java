package org.plectic.lyapunov;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.linalg.StrongComponents;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The solution of a linear matrix equation after iterative refinement.
 *
 * <p>The size of a correction also shows how many digits the rounding errors leave. That finds the singular equations
 * that the eigenvalues hide, because rounding scatters a defective one widely. Where the rounding in the residual
 * itself decides the correction, the residual is taken in twice the working precision.
 *
 * @param error the relative size of the last correction, or 0 if none was needed
 */
record Refined(Mat x, Residual rest, double error) {
    private static final int MOST_STEPS = 3;
    private static final int MOST_DOUBLED_STEPS = 12;

    /** Up to this order a doubled residual is cheap. It wins the small entries of X, which no norm shows to be off. */
    private static final int CHEAPLY_DOUBLED = 200;

    /** The constant term can be this much smaller than the others before the equation is suspect. */
    private static final double HARMLESS_CANCELLATION = 1e7;

    private static final double NO_DIGIT = 0.05;
    private static final double FEW_DIGITS = 1e-6;

    /** A linear equation L(X) + C = 0. */
    interface Equation {
        /** For messages: "Lyapunov equation". */
        String title();

        Mat constant();

        /** The norm of L, roughly. */
        double norm();

        Residual residual(Mat x);

        /** L(X) + C, summed in twice the working precision. */
        Mat doubledResidual(Mat x);

        /** The matrices that L is made of. */
        List<Mat> coefficients();

        /** With another matrix in place of each of them. */
        Equation withCoefficients(UnaryOperator<Mat> change);
    }

    /** By a backward stable method, which maps any C to the X with L(X) + C = 0. */
    static Refined solve(Equation equation, UnaryOperator<Mat> method, SolveContext context) {
        Mat x = method.apply(equation.constant());
        if (!x.isFinite()) {
            throw new NoSolutionException("The solution of the " + equation.title()
                    + " overflows: the equation is singular to working precision, or needs other units.");
        }
        boolean suspect =
                isSuspect(x, equation) || equation.coefficients().stream().anyMatch(Refined::isCascade);
        Refined solution = refine(x, suspect, equation, method, context);
        boolean cheap = Math.max(x.rows(), x.columns()) <= CHEAPLY_DOUBLED;
        if (!(solution.error <= Rounding.HALF_PRECISION) || (suspect && cheap)) {
            solution = refineDoubled(x, equation, method, context);
        }
        if (!(solution.error < NO_DIGIT)) {
            throw new NoSolutionException("The " + equation.title()
                    + " is singular to working precision: rounding errors decide every digit of X.");
        }
        warnOf(solution.error, equation.title(), context);
        return solution;
    }

    /** Warns of a relative error in X that leaves few digits. */
    static void warnOf(double error, String title, SolveContext context) {
        if (error > FEW_DIGITS) {
            context.warn(String.format(
                    Locale.ROOT, "The %s is nearly singular: expect a relative error of %.0e in X.", title, error));
        }
    }

    /** By a method that cannot judge a nearly singular equation. Empty unless its result is beyond doubt. */
    static Optional<Refined> ifWellConditioned(Equation equation, UnaryOperator<Mat> method, SolveContext context) {
        return Optional.of(method.apply(equation.constant()))
                .filter(x -> !isSuspect(x, equation))
                .map(x -> refine(x, false, equation, method, context))
                .filter(solution -> !solution.rest.isRough());
    }

    /** The relative residual. */
    double residual() {
        return rest.relative();
    }

    private static boolean isSuspect(Mat x, Equation equation) {
        return !(equation.norm() * x.norm()
                <= HARMLESS_CANCELLATION * equation.constant().norm());
    }

    /** Whether one irreducible block drives another. Later ones can magnify rounding, and neither X nor its residual shows it. */
    private static boolean isCascade(Mat a) {
        var components = StrongComponents.of(a.toReal());
        return components.count() > 1
                && IntStream.range(0, a.rows())
                        .anyMatch(i -> IntStream.range(0, a.rows())
                                .anyMatch(j -> a.get(i, j) != 0 && components.of(i) != components.of(j)));
    }

    private static Refined refine(
            Mat start, boolean suspect, Equation equation, UnaryOperator<Mat> method, SolveContext context) {
        var best = new Refined(start, equation.residual(start), 0);
        boolean goOn = best.rest.norm() != 0 && (best.rest.isRough() || suspect);
        for (int step = 0; step < MOST_STEPS && goOn; step++) {
            context.checkpoint();
            Mat correction = method.apply(best.rest.matrix());
            double error = correction.norm() / best.x.norm();
            Mat next = best.x.plus(correction);
            Residual rest = equation.residual(next);
            boolean better = error < NO_DIGIT && rest.norm() < best.rest.norm() / 2;
            best = better ? new Refined(next, rest, error) : new Refined(best.x, best.rest, error);
            goOn = better && rest.isRough() && error > 1e-10;
        }
        return best;
    }

    /** The error is what one more correction does for data that are off in their last digit. */
    private static Refined refineDoubled(
            Mat start, Equation equation, UnaryOperator<Mat> method, SolveContext context) {
        Mat x = start;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_DOUBLED_STEPS && last > Rounding.EPSILON; step++) {
            context.checkpoint();
            Mat correction = method.apply(equation.doubledResidual(x));
            double size = correction.norm() / start.norm();
            if (!(size < last / 2)) {
                break;
            }
            x = x.plus(correction);
            last = size;
        }
        Mat change = method.apply(equation.withCoefficients(Refined::jittered).doubledResidual(x));
        return new Refined(x, equation.residual(x), change.norm() / x.norm());
    }

    private static Mat jittered(Mat matrix) {
        var random = new SplittableRandom(1);
        return filled(
                matrix.rows(),
                matrix.columns(),
                (i, j) -> matrix.get(i, j) * (1 + Rounding.EPSILON * (random.nextBoolean() ? 1 : -1)));
    }
}
