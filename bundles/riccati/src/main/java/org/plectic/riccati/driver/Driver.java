package org.plectic.riccati.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.SolveContext;
import org.plectic.api.ValueType;
import org.plectic.api.command.Report;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.equation.ClosedLoop;
import org.plectic.riccati.equation.Coefficients;
import org.plectic.riccati.equation.Iterate;
import org.plectic.riccati.equation.Scaling;
import org.plectic.riccati.newton.NewtonStep;

/**
 * What every dense solver does around its method: it scales the equation, refines the method's X by Newton steps, tests
 * the residual and the closed loop, and looks for the cause of a failure.
 */
public final class Driver {
    public static final Option<Boolean> SCALE =
            Option.of("scale", ValueType.bool(), true, "Scale the states and inputs by powers of two first.");
    public static final Option<Boolean> REFINE =
            Option.of("refine", ValueType.bool(), true, "Take Newton steps while they lower the residual.");
    public static final List<Option<?>> OPTIONS = List.of(SCALE, REFINE);

    /** The largest backward error that the problem's own check lets pass. */
    private static final double TOLERABLE = 1e-9;

    private static final double FEW_DIGITS = 1e-8;
    private static final double NO_DIGITS = 1e-3;

    /** A scaled X this large may owe its existence to rounding errors in B. */
    private static final double SUSPICIOUSLY_LARGE = 1e12;

    /** Computes a symmetric X for a scaled equation, or throws {@link NotConvergedException}. */
    public interface Method {
        Mat solve(Coefficients equation, Scaling scaling);
    }

    private record Answer(Iterate solution, ClosedLoop loop) {}

    private final RiccatiEquation problem;
    private final SolveContext context;
    private final Coefficients given;
    private final Scaling scaling;
    private final Coefficients scaled;
    private final Diagnosis diagnosis;
    private @Nullable Answer best;
    private @Nullable Iterate latest;
    private String failure = "";

    public Driver(RiccatiEquation problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        given = Coefficients.of(problem);
        scaling = context.option(SCALE) ? Scaling.balancing(given) : Scaling.none(given);
        scaled = scaling.applyTo(given);
        diagnosis = new Diagnosis(scaled, context);
        diagnosis.requireWellPosed();
    }

    /** The fit of a method that costs so many times n³, and holds so many matrices of order n. */
    public static Fit fit(RiccatiEquation problem, DoubleFunction<Fit> rank, double work, double matrices) {
        double n = problem.order() + problem.inputs() / 4.0;
        return rank.apply(work * n * n * n).needing(matrices * n * n);
    }

    /** The fit of a method that asks the registry for the Hamiltonian matrix's stable subspace, at so many times n³. */
    public static Fit fitOfSubspace(RiccatiEquation problem, double work) {
        return problem.isDiscrete()
                ? Fit.decline("it needs the Hamiltonian matrix of a continuous equation")
                : fit(problem, Fit::fallback, work, 90);
    }

    /** Runs the method once. An X that another method might better counts as a failure. */
    public RiccatiSolution solve(Method method) {
        if (succeedsAtOnce(method)) {
            return answer();
        }
        diagnosis.requireUnstableModesReached();
        diagnosis.requireNoSimpleBoundaryEigenvalue();
        throw new NotConvergedException(failure);
    }

    /** Runs the method in several units, and beside eigenvalues on the boundary, and keeps the best X. */
    public RiccatiSolution solveWithRetries(Method method) {
        if (succeedsAtOnce(method)) {
            return answer();
        }
        diagnosis.requireUnstableModesReached();
        if (!inOtherUnits(method) && !offTheBoundary(method) && best == null) {
            diagnosis.requireStabilizable();
            diagnosis.explainFailure();
            throw new NotConvergedException(failure);
        }
        return answer();
    }

    /** Without a cost X = 0 is tried first, since no method can reach a small relative residual by approaching it. */
    private boolean succeedsAtOnce(Method method) {
        boolean costFree = scaled.s() == null && scaled.q().maxAbs() == 0;
        return (costFree && attempt((equation, units) -> equation.q(), scaling, scaled))
                || attempt(method, scaling, scaled)
                || (best != null && !context.option(REFINE));
    }

    private boolean inOtherUnits(Method method) {
        var others = new ArrayList<Scaling>();
        if (latest != null && latest.x().maxAbs() > 0) {
            others.add(scaling.normalizing(latest.x(), given));
        }
        others.add(Scaling.none(given));
        return context.option(SCALE) && others.stream().anyMatch(other -> attempt(method, other, other.applyTo(given)));
    }

    /**
     * A small change of Q, of the sign of R, parts the eigenvalues that meet on the boundary. From that equation's
     * solution Newton's method descends to the maximal one (Guo and Lancaster, 1998).
     */
    private boolean offTheBoundary(Method method) {
        double size = Math.max(scaled.q().maxAbs(), scaled.r().maxAbs());
        for (double shift : new double[] {2e-15, -2e-15, 1e-12, -1e-12, 1e-6, -1e-6}) {
            Coefficients moved = scaled.withQ(scaled.q().shifted(shift * size));
            if (attempt((equation, units) -> method.solve(moved, units), scaling, scaled)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the method gave an X that cannot be bettered. One that is only tolerable is kept as well. */
    private boolean attempt(Method method, Scaling units, Coefficients equation) {
        context.checkpoint();
        try {
            var solution = new Iterate(equation, units, method.solve(equation, units));
            solution = context.option(REFINE) ? NewtonStep.refine(solution, context) : solution;
            latest = solution;
            double backward = solution.isAccurate() ? 0 : solution.backwardError();
            failure = String.format(Locale.ROOT, "The relative residual stays at %.1e.", solution.error());
            if (!(backward <= TOLERABLE && solution.originalResidual() <= NO_DIGITS)) {
                return false;
            }
            if (equation.discrete() && Diagnosis.isSingular(solution.weight())) {
                failure = "Its X makes R + BᵀXB singular.";
                return false;
            }
            ClosedLoop loop = ClosedLoop.of(solution);
            if (loop.verdict() == ClosedLoop.Verdict.UNSTABLE) {
                failure = "Its X leaves a closed-loop pole at " + Report.number(loop.critical()) + ".";
                return false;
            }
            if (best == null || solution.error() < best.solution().error()) {
                best = new Answer(solution, loop);
            }
            return solution.isConverged();
        } catch (NotConvergedException fault) {
            failure = String.valueOf(fault.getMessage());
            return false;
        }
    }

    private RiccatiSolution answer() {
        Iterate solution = Objects.requireNonNull(best).solution();
        ClosedLoop loop = best.loop();
        boolean marginal = loop.verdict() != ClosedLoop.Verdict.STABLE;
        if (marginal) {
            diagnosis.requireStabilizable();
        } else if (solution.error() > FEW_DIGITS || solution.x().maxAbs() > SUSPICIOUSLY_LARGE) {
            diagnosis.requireUnstableModesReached();
        }
        double residual = solution.originalResidual();
        if (residual > FEW_DIGITS) {
            context.warn(String.format(
                    Locale.ROOT, "The equation is ill-conditioned: its relative residual stays at %.1e.", residual));
        }
        Mat x = solution.scaling().originalSolution(solution.x());
        Mat k = solution.scaling().originalGain(solution.k());
        if (problem.g().isPresent()) {
            k = given.discrete() ? x.times(given.closedLoop(k)) : given.timesE(x);
        }
        if (!marginal) {
            return RiccatiSolution.of(x.toMatrix(), k.toMatrix(), residual, loop.poles());
        }
        context.warn(warningAbout(loop));
        return RiccatiSolution.marginal(x.toMatrix(), k.toMatrix(), residual, loop.poles());
    }

    private String warningAbout(ClosedLoop loop) {
        String pole = "closed-loop pole at " + Report.number(loop.critical());
        return loop.verdict() == ClosedLoop.Verdict.MARGINAL
                ? "The " + pole + " lies on the " + given.boundaryName()
                        + ", as far as rounding lets one tell. X is the"
                        + " maximal solution, which does not stabilize, and may have only half its digits."
                : "The data cannot tell on which side of the " + given.boundaryName() + " the " + pole
                        + " lies, so X is not known to stabilize.";
    }
}
