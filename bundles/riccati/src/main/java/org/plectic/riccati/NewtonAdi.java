package org.plectic.riccati;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Dense;
import org.plectic.linalg.sparse.Adi;
import org.plectic.linalg.sparse.LowRankFactor;
import org.plectic.linalg.sparse.SparseFit;
import org.plectic.linalg.sparse.Tall;
import org.plectic.riccati.lowrank.PoleMirroring;
import org.plectic.riccati.lowrank.SparseEquation;

/**
 * Kleinman's form of Newton's method, with each Lyapunov equation solved in low rank by ADI.
 *
 * <p>The feedback is summed up as the columns come, so for the gain alone no factor is kept: the implicit form. The
 * inner iteration stops at a residual that falls with the square of the outer one. It finds its own stabilizing start.
 */
@Component
@Published(
        id = "riccati.newton-adi",
        solves = RiccatiEquation.class,
        summary =
                "Newton's method with low-rank ADI for each step, for large sparse models; it can keep the gain alone.",
        reference = "Benner, Li and Penzl, 2008",
        cost = "some tens of sparse factorizations a step",
        limits =
                "Continuous time, Q = CᵀC with few rows, R positive definite, no S. Several times slower than riccati.radi.")
public final class NewtonAdi implements Solver<RiccatiEquation, RiccatiSolution> {
    private static final int MOST_STEPS = 60;

    /** The inner residual, relative to the constant term, far from the solution. A looser one may cost stability. */
    private static final double LOOSEST = 1e-4;

    @Override
    public Fit fit(RiccatiEquation problem) {
        return SparseEquation.fit(problem, 6);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SparseFit.RESIDUAL, SparseFit.SHIFTS, PoleMirroring.VERIFY);
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        var equation = new SparseEquation(problem, context);
        PoleMirroring start = new PoleMirroring(equation, equation.startingFeedback(), context).runForStart();
        double[][] feedback = start.feedback();
        double scale = equation.scale(feedback);
        double target = context.option(SparseFit.RESIDUAL) / 2;
        double residual = 1;
        for (int step = 1; step <= MOST_STEPS; step++) {
            var factor = new LowRankFactor(equation.pencil);
            var next = new double[feedback.length][problem.order()];
            var adi = new Adi(equation.closedLoop(feedback), constantTerm(equation, feedback));
            adi.run(
                    scale * Math.max(target / 2, Math.min(LOOSEST, 1e-3 * residual * residual)),
                    context.option(SparseFit.SHIFTS),
                    columns -> {
                        Tall.addProduct(
                                1,
                                Tall.map(columns, equation.pencil::timesE),
                                Tall.products(columns, equation.g),
                                next);
                        if (!problem.wantsGainOnly()) {
                            factor.accept(columns);
                        }
                    },
                    SparseFit.residualLine("Newton step " + step + ", ", scale, context));
            // The Riccati residual is that of the Lyapunov equation, less the square of the change in the feedback.
            Tall.addProduct(-1, next, Dense.identity(next.length), feedback);
            residual = (adi.residual() + Tall.outerNorm(feedback)) / scale;
            feedback = next;
            if (residual <= target) {
                PoleMirroring end = new PoleMirroring(equation, feedback, context).runOnSolution();
                factor.accept(end.columns());
                RiccatiSolution solution = problem.wantsGainOnly()
                        ? RiccatiSolution.gainOnly(equation.gain(end.feedback()), residual)
                        : equation.solution(factor, target * scale);
                SparseFit.reported(solution.residual(), context);
                return solution;
            }
        }
        throw new NotConvergedException(
                String.format(Locale.ROOT, "the residual is still %.1e after %d Newton steps", residual, MOST_STEPS));
    }

    private static double[][] constantTerm(SparseEquation equation, double[][] feedback) {
        return Tall.outerNorm(feedback) == 0 ? equation.w : Tall.join(equation.w, feedback);
    }
}
