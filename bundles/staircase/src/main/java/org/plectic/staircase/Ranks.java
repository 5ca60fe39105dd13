package org.plectic.staircase;

import static org.plectic.linalg.Dense.EPSILON;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.staircase.RankDecision;

/**
 * Makes and records every rank decision of one solve.
 *
 * <p>A singular value is zero if it is below a fraction of its matrix's norm. The user may fix that fraction. Otherwise
 * it is a small multiple of the unit roundoff, times the factor by which the earlier steps can have magnified rounding
 * errors, which the caller estimates.
 */
final class Ranks {
    /** An estimate of magnified errors is pessimistic, so the automatic tolerance stops here. */
    static final double CEILING = 1e-8;

    /** A value within this factor of the tolerance makes a decision close. */
    private static final double MARGIN = 5;

    private final double given;
    private final double rounding;
    private final List<RankDecision> decisions = new ArrayList<>();

    /** For matrices of this order, with the user's tolerance or 0. */
    Ranks(double tolerance, int order) {
        given = tolerance;
        rounding = (40 + 4.0 * order) * EPSILON;
    }

    boolean isAutomatic() {
        return given == 0;
    }

    /** The relative size of what counts as zero where rounding errors have grown by this factor. */
    double tolerance(double growth) {
        if (!isAutomatic()) {
            return given;
        }
        return rounding * growth < CEILING ? rounding * growth : CEILING;
    }

    /** How many of these singular values, or eigenvalues, are not zero beside the norm of their matrix. */
    int decide(String subject, double[] values, double norm, double growth) {
        double tolerance = tolerance(growth);
        int rank = 0;
        double kept = Double.POSITIVE_INFINITY;
        double dropped = 0;
        for (double value : values) {
            double size = value == 0 ? 0 : Math.abs(value) / norm;
            if (size > tolerance) {
                rank++;
                kept = Math.min(kept, size);
            } else {
                dropped = Math.max(dropped, size);
            }
        }
        if (values.length > 0) {
            boolean close = kept < MARGIN * tolerance || MARGIN * dropped > tolerance;
            decisions.add(new RankDecision(subject, rank, kept, dropped, close));
        }
        return rank;
    }

    /** The largest value that was set to zero so far, as a growth of rounding errors. */
    double droppedGrowth() {
        return decisions.stream()
                        .mapToDouble(RankDecision::largestDropped)
                        .max()
                        .orElse(0)
                / rounding;
    }

    /** Takes over the decisions of a sub-problem, which has given its own warnings. */
    void adopt(List<RankDecision> others) {
        decisions.addAll(others);
    }

    /** Makes one entry, the narrowest, of the decisions since this many were made. */
    void keepNarrowestSince(int count) {
        List<RankDecision> run = decisions.subList(count, decisions.size());
        Optional<RankDecision> narrowest = run.stream()
                .min(Comparator.comparing((RankDecision decision) -> !decision.close())
                        .thenComparingDouble(RankDecision::gap)
                        .thenComparingDouble(RankDecision::smallestKept));
        run.clear();
        narrowest.ifPresent(decisions::add);
    }

    int count() {
        return decisions.size();
    }

    /** The decisions in order, after a warning about the narrowest of the close ones. */
    List<RankDecision> report(SolveContext context) {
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
