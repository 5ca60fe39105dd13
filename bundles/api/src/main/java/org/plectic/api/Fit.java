package org.plectic.api;

import java.util.Locale;
import org.plectic.api.matrix.Memory;

/**
 * How well a solver suits a problem. The registry tries the solvers that the caller prefers, then the regular ones, then
 * the fallbacks, each group from the lowest cost up.
 *
 * <p>A cost is an estimate of time, in floating-point operations at the speed of a dense factorization.
 */
public final class Fit {
    /** When the registry considers a solver. */
    public enum Rank {
        /** Competes by cost. */
        REGULAR,
        /** Runs after the regular solvers have declined or failed. */
        FALLBACK,
        /** Runs only when the caller names it. */
        ON_REQUEST,
        /** Does not run. */
        DECLINED
    }

    private final Rank rank;
    private final double cost;
    private final String reason;

    private Fit(Rank rank, double cost, String reason) {
        this.rank = rank;
        this.cost = Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
        this.reason = reason;
    }

    /** Accepts the problem at this cost. */
    public static Fit at(double cost) {
        return new Fit(Rank.REGULAR, cost, "");
    }

    /** Accepts the problem if no regular solver answers it: for a method that is less accurate or less reliable. */
    public static Fit fallback(double cost) {
        return new Fit(Rank.FALLBACK, cost, "");
    }

    /** Accepts the problem only from a caller who names this solver: for a method whose answer is of another kind. */
    public static Fit onRequest(double cost) {
        return new Fit(Rank.ON_REQUEST, cost, "");
    }

    /** Declines, with a clause that a user can read: "it needs a nonsingular R". */
    public static Fit decline(String reason) {
        return new Fit(Rank.DECLINED, Double.POSITIVE_INFINITY, reason);
    }

    /** This fit if the heap can hold so many doubles at once, and otherwise a refusal that says so. */
    public Fit needing(double doubles) {
        if (rank == Rank.DECLINED || Memory.holds(doubles)) {
            return this;
        }
        return decline(String.format(Locale.ROOT, "it would not fit in memory: it %s", Memory.shortage(doubles)));
    }

    /** When the registry considers the solver. */
    public Rank rank() {
        return rank;
    }

    /** The estimated cost. */
    public double cost() {
        return cost;
    }

    /** Why the solver declined; empty if it did not. */
    public String reason() {
        return reason;
    }
}
