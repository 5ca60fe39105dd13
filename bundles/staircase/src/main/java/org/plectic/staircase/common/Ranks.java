package org.plectic.staircase.common;

import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plectic.api.Option;
import org.plectic.api.SolveContext;
import org.plectic.api.ValueType;
import org.plectic.api.staircase.RankDecision;

/**
 * Makes and records every rank decision of one solve.
 *
 * <p>A singular value is zero if it is below a fraction of its matrix's norm. The user may fix that fraction. Otherwise
 * it is a small multiple of the unit roundoff, times the factor by which the earlier steps can have magnified rounding
 * errors, which the caller estimates.
 */
public final class Ranks {
    public static final Option<Double> TOLERANCE = Option.of(
            "rank-tolerance",
            ValueType.number("a number from 0 to below 1", value -> value >= 0 && value < 1),
            0.0,
            "A singular value below this fraction of its matrix's norm is zero; 0 follows the rounding errors.");

    /** An estimate of magnified errors is pessimistic, so the automatic tolerance stops here. */
    public static final double CEILING = 1e-8;

    /** A decision is close if a value comes within this factor of the tolerance, or the gap is below its square. */
    private static final double MARGIN = 10;

    private final double given;
    private final double rounding;
    private final List<RankDecision> decisions = new ArrayList<>();

    /** For matrices of this order, with the user's tolerance or 0. */
    public Ranks(double tolerance, int order) {
        given = tolerance;
        rounding = (40 + 4.0 * order) * EPSILON;
    }

    private Ranks(Ranks other) {
        given = other.given;
        rounding = other.rounding;
        decisions.addAll(other.decisions);
    }

    /** With the same decisions so far, for steps that may be dropped again. */
    public Ranks copy() {
        return new Ranks(this);
    }

    /** The problem's tolerance if it has one, or else the solver's option. */
    public static double chosen(double ofProblem, SolveContext context) {
        return ofProblem > 0 ? ofProblem : context.option(TOLERANCE);
    }

    public boolean isAutomatic() {
        return given == 0;
    }

    /** The relative size of what counts as zero where rounding errors have grown by this factor. */
    public double tolerance(double growth) {
        if (!isAutomatic()) {
            return given;
        }
        return rounding * growth < CEILING ? rounding * growth : CEILING;
    }

    /** How many of these falling singular values are not zero beside the norm of their matrix. */
    public int decide(String subject, double[] values, double norm, double growth) {
        return decide(subject, values, norm, i -> growth, 0);
    }

    /** The same, where each value has errors of its own, and earlier decisions imply a least rank. */
    public int decide(String subject, double[] values, double norm, IntToDoubleFunction growth, int leastRank) {
        int rank = values.length;
        while (rank > Math.max(leastRank, 0) && values[rank - 1] <= norm * tolerance(growth.applyAsDouble(rank - 1))) {
            rank--;
        }
        double kept = rank == 0 ? Double.POSITIVE_INFINITY : values[rank - 1] / norm;
        double dropped = rank == values.length || values[rank] == 0 ? 0 : values[rank] / norm;
        if (values.length > 0) {
            boolean close =
                    (rank > 0 && kept < MARGIN * Math.max(tolerance(growth.applyAsDouble(rank - 1)), MARGIN * dropped))
                            || MARGIN * dropped > (isAutomatic() ? CEILING / MARGIN : given);
            decisions.add(new RankDecision(subject, rank, kept, dropped, close));
        }
        return rank;
    }

    /** The largest value that was set to zero so far, as a growth of rounding errors. */
    public double droppedGrowth() {
        return decisions.stream()
                        .mapToDouble(RankDecision::largestDropped)
                        .max()
                        .orElse(0)
                / rounding;
    }

    /** Makes one entry, the narrowest, of the decisions since this many were made. */
    public void keepNarrowestSince(int count) {
        List<RankDecision> run = decisions.subList(count, decisions.size());
        Optional<RankDecision> narrowest = run.stream()
                .min(Comparator.comparing((RankDecision decision) -> !decision.close())
                        .thenComparingDouble(RankDecision::gap)
                        .thenComparingDouble(RankDecision::smallestKept));
        run.clear();
        narrowest.ifPresent(decisions::add);
    }

    /** Drops the decisions since this many were made, on which nothing rests after all. */
    public void forgetSince(int count) {
        decisions.subList(count, decisions.size()).clear();
    }

    /** Whether a decision was close since this many were made. */
    public boolean wasCloseSince(int count) {
        return decisions.stream().skip(count).anyMatch(RankDecision::close);
    }

    public int count() {
        return decisions.size();
    }

    /** The decisions in order, after a warning about the narrowest of the close ones. */
    public List<RankDecision> report(SolveContext context) {
        List<RankDecision> close =
                decisions.stream().filter(RankDecision::close).toList();
        close.stream()
                .min(Comparator.comparingDouble(RankDecision::gap))
                .ifPresent(narrowest -> context.warn(warning(narrowest, close.size())));
        return decisions;
    }

    private static String warning(RankDecision decision, int count) {
        var sizes = new ArrayList<String>();
        if (decision.rank() > 0) {
            sizes.add(String.format(Locale.ROOT, "%.1e was kept", decision.smallestKept()));
        }
        if (decision.largestDropped() > 0) {
            sizes.add(String.format(Locale.ROOT, "%.1e was taken as zero", decision.largestDropped()));
        }
        return (count == 1 ? "A rank decision was close" : count + " rank decisions were close") + " ("
                + decision.subject() + ": relative to the norm, " + String.join(" and ", sizes)
                + "). Another rank tolerance could give another structure.";
    }
}
