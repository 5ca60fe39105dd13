package org.plectic.riccati.newton;

import java.util.function.DoubleUnaryOperator;
import org.plectic.api.NoSolverException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.equation.Coefficients;
import org.plectic.riccati.equation.Iterate;

/** One step of Newton's method, whose length comes from the exact line search of Benner and Byers (1998). */
public final class NewtonStep {
    private static final int MOST_REFINEMENTS = 40;
    private static final int MOST_SETBACKS = 4;
    private static final double PROGRESS = 0.7;
    private static final int GRID = 16;

    private final Iterate start;
    private final Mat direction;

    public NewtonStep(Iterate start, SolveContext context) {
        this.start = start;
        direction = start.equation().solveLoop(start.k(), start.residual(), context);
    }

    /**
     * The best X that steps from this one reach. Near the stability boundary the residual falls slowly and not at every
     * step, so a few setbacks are borne. Where no Lyapunov solver answers, the steps end.
     */
    public static Iterate refine(Iterate start, SolveContext context) {
        Iterate best = start;
        Iterate current = start;
        int setbacks = 0;
        try {
            for (int count = 0;
                    count < MOST_REFINEMENTS && !best.isAccurate() && Double.isFinite(current.error());
                    count++) {
                context.checkpoint();
                var step = new NewtonStep(current, context);
                Iterate searched = setbacks == 0 ? step.searched() : step.full();
                boolean progress = searched.error() < PROGRESS * current.error();
                best = searched.error() < best.error() ? searched : best;
                if (!progress && (best.isConverged() || ++setbacks > MOST_SETBACKS)) {
                    break;
                }
                current = progress || setbacks > 1 ? searched : step.full();
            }
            return best;
        } catch (NotConvergedException | NoSolverException noStep) {
            return best;
        }
    }

    /** The classical step, which keeps the loop stable if R is definite. */
    public Iterate full() {
        return along(1);
    }

    /** The step in (0, 2] that leaves the least residual; in discrete time, to second order. */
    public Iterate searched() {
        Coefficients equation = start.equation();
        Mat moved = equation.discrete() ? direction.times(equation.closedLoop(start.k())) : equation.timesE(direction);
        Mat cross = equation.b().t().times(moved);
        Mat v = cross.t().times(start.weight().solve(cross));
        double size = start.residual().norm();
        double ratio = v.norm() / size;
        if (!(ratio > 1e-6 && ratio < 1e100)) {
            return full();
        }
        double overlap = start.residual().times(1 / size).dot(v.times(1 / size));
        return along(length(overlap, ratio * ratio));
    }

    private Iterate along(double length) {
        return start.at(start.x().plus(direction.times(length)));
    }

    /** Minimizes ‖(1 − t)R − t²V‖² = (1 − t)² − 2β(1 − t)t² + γt⁴, at the first sign change of its slope. */
    public static double length(double beta, double gamma) {
        DoubleUnaryOperator slope = t -> t - 1 - beta * t * (2 - 3 * t) + 2 * gamma * t * t * t;
        double low = 0;
        double high = 2.0 / GRID;
        while (high < 2 && slope.applyAsDouble(high) < 0) {
            low = high;
            high += 2.0 / GRID;
        }
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (slope.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
