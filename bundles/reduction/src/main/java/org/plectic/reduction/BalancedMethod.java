package org.plectic.reduction;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.plectic.api.Fit;
import org.plectic.api.InvalidInputException;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.BalancedModel;
import org.plectic.api.balancing.BalancedRealization;
import org.plectic.api.balancing.Guarantee;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.reduction.ReducedModel;
import org.plectic.api.reduction.Reduction;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.Dynamics;

/**
 * What the reductions of a balanced realization share: the choice of the order, the kept part, the bound and the error
 * at DC. A method gives only its reduction of the balanced part, and what is proven about it.
 */
abstract class BalancedMethod implements Solver<Reduction, ReducedModel> {
    /** Values that agree to this relative distance count as one multiple value. */
    static final double EQUAL = 1e-8;

    /** How far an error may pass an estimated bound without a warning. A symmetric model attains the true one. */
    private static final double ESTIMATED = 1e-3;

    /** What rounding may add to an error, relative to the largest value. */
    private static final double ROUNDING = 1e-12;

    /** With lightly damped poles, rounding was seen to outweigh a bound of 2e-11 of the largest value. */
    private static final double DOUBTFUL = 1e-10;

    /** The balanced part of a model, with what a method may need to know about it. */
    record Balanced(Realization states, double[] values, StateSpace source, Optional<Mat> dcGain) {
        double dcPoint() {
            return DcGain.point(source);
        }

        /** The reduced part with the D that restores the DC gain. */
        Realization corrected(Realization reduced) {
            Mat wanted = dcGain.orElseThrow(() -> new NoSolutionException("The model has no finite DC gain to keep."));
            return reduced.withD(
                    reduced.d().plus(wanted.minus(residualized(reduced, 0).d())));
        }

        /** The leading states of a realization, with the others replaced by their steady response at DC. */
        Realization residualized(Realization model, int order) {
            return Residualization.at(dcPoint(), model, order);
        }
    }

    /** The balanced part with so many states, fewer than it has. */
    abstract Realization reduce(Balanced part, int order, Reduction problem, SolveContext context);

    /** The proven bound on the error, in multiples of the sum of the values left out. */
    OptionalDouble tailFactor(Reduction problem) {
        return OptionalDouble.empty();
    }

    /** Whether the leading balanced states are all that the method reads. */
    boolean truncates() {
        return false;
    }

    /** Each method gives another model, so none but the default stands in for another. */
    @Override
    public Fit fit(Reduction problem) {
        return problem.match().isPresent()
                ? Fit.decline("only residualization takes a point to match")
                : fit(problem, Fit::onRequest);
    }

    final Fit fit(Reduction problem, DoubleFunction<Fit> rank) {
        if (problem.error().isPresent() && tailFactor(problem).isEmpty()) {
            return Fit.decline("it has no proven error bound here, so it needs an order");
        }
        return rank.apply(Math.pow(problem.model().states(), 3));
    }

    @Override
    public ReducedModel solve(Reduction problem, SolveContext context) {
        BalancedRealization balancing = BalancedRealization.of(problem.model()).withKind(problem.kind());
        if (truncates() && problem.order().isPresent()) {
            // One more than the order, which tells a cut from a model that has no more states.
            balancing = balancing.withMostStates(
                    Math.min(problem.order().getAsInt(), problem.model().states()) + 1);
        }
        BalancedModel full = context.solve(balancing);
        var part = new Balanced(
                Realization.of(full.balanced()),
                full.balancedValues(),
                full.source(),
                DcGain.of(full.source(), context));
        OptionalDouble factor =
                full.guarantee() == Guarantee.ERROR_BOUND ? tailFactor(problem) : OptionalDouble.empty();

        int order = chooseOrder(problem, full, factor);
        Realization reduced = reduceTo(order, part, problem, context);
        if (full.guarantee() != Guarantee.NONE && !isStable(reduced, part)) {
            reduced = avoidInstability(reduced, part, problem, context);
        }

        StateSpace replacement = reduced.like(full.balanced());
        StateSpace model = full.withKeptPart(replacement);
        ReducedModel result = ReducedModel.of(model, reduced.order() + full.keptModes(), full.values());
        if (factor.isPresent()) {
            double bound = factor.getAsDouble() * tail(part.values(), reduced.order());
            result = full.isLowRank() ? result.withEstimatedBound(bound) : result.withBound(bound);
            if (bound > 0 && bound < DOUBTFUL * part.values()[0]) {
                context.warn("The bound is so small beside the largest value that rounding may add more to the error.");
            }
        }
        return withDcError(result, replacement, part, context);
    }

    private Realization reduceTo(int order, Balanced part, Reduction problem, SolveContext context) {
        return order == part.states().order() ? part.states() : reduce(part, order, problem, context);
    }

    /** The number of balanced states to keep. */
    private static int chooseOrder(Reduction problem, BalancedModel full, OptionalDouble factor) {
        int available = full.balanced().states();
        if (problem.order().isPresent()) {
            int asked = problem.order().getAsInt();
            if (asked < full.keptModes()) {
                throw new NoSolutionException("The model has " + full.keptModes()
                        + " unstable modes or integrators, which are kept, so the order cannot be " + asked + ".");
            }
            return Math.min(asked - full.keptModes(), available);
        }
        double multiple = factor.orElseThrow(() -> new InvalidInputException(
                "No error bound is proven for " + problem.kind() + " balancing, so give an order."));
        double[] values = full.balancedValues();
        return IntStream.rangeClosed(0, available)
                .filter(k -> multiple * tail(values, k) <= problem.error().getAsDouble())
                .filter(k -> k == available || !splitsEqualValues(values, k))
                .findFirst()
                .orElseThrow(() -> new NoSolutionException(
                        "Rounding leaves an error bound of " + Report.number(multiple * tail(values, available))
                                + " at any order, so allow at least that."));
    }

    /** The theory keeps stability only where the cut lies between distinct values, so such a cut is tried too. */
    private Realization avoidInstability(Realization unstable, Balanced part, Reduction problem, SolveContext context) {
        double[] values = part.values();
        int asked = unstable.order();
        for (int k = asked; k > 0 && (splitsEqualValues(values, k) || values[k - 1] < ROUNDING * values[0]); k--) {
            Realization lower = reduceTo(k - 1, part, problem, context);
            if (isStable(lower, part)) {
                context.warn("The order is lower by " + (asked - k + 1) + ": the model was unstable with a cut between "
                        + "values that rounding cannot tell apart.");
                return lower;
            }
        }
        context.warn("The reduction has made a pole that is unstable, or so nearly that the data cannot tell.");
        return unstable;
    }

    private static ReducedModel withDcError(
            ReducedModel result, StateSpace reduced, Balanced part, SolveContext context) {
        Optional<Mat> gain = DcGain.of(reduced, context);
        if (gain.isEmpty() || part.dcGain().isEmpty()) {
            return result;
        }
        double error = part.dcGain().get().minus(gain.get()).spectralNorm();
        double size = gain.get().norm() + (part.values().length == 0 ? 0 : part.values()[0]);
        double slack = result.isBoundEstimated() ? ESTIMATED : EQUAL;
        if (error > result.bound().orElse(error) * (1 + slack) + ROUNDING * size) {
            context.warn("The error at DC, " + Report.number(error) + ", exceeds the bound, which leaves out "
                    + (result.isBoundEstimated() ? "what the low-rank factors miss." : "rounding."));
        }
        return result.withDcError(error);
    }

    private static boolean isStable(Realization reduced, Balanced part) {
        return Dynamics.of(reduced.a(), part.source().time()).poles().isStable();
    }

    /** With the first k states moved behind the others. */
    static Realization withLeadingLast(Realization model, int k) {
        int n = model.order();
        return model.restricted(IntStream.range(0, n).map(i -> (i + k) % n).toArray());
    }

    static boolean splitsEqualValues(double[] values, int kept) {
        return kept > 0 && kept < values.length && values[kept] >= values[kept - 1] * (1 - EQUAL);
    }

    private static double tail(double[] values, int kept) {
        return Arrays.stream(values, kept, values.length).sum();
    }
}
