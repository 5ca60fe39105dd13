package org.plectic.api.norm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A norm that belongs to no one frequency: a number, or infinity with its reason. */
public final class NormValue {
    private final double value;
    private final @Nullable String reason;
    private final boolean decided;

    private NormValue(double value, @Nullable String reason, boolean decided) {
        this.decided = decided;
        this.value = value;
        this.reason = reason;
    }

    /** A finite norm. */
    public static NormValue of(double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("not a finite norm: " + value);
        }
        return new NormValue(value, null, true);
    }

    /** An infinite norm, with a clause for the user: "the pole 0.5 is unstable". */
    public static NormValue infinite(String reason) {
        return new NormValue(Double.POSITIVE_INFINITY, reason, true);
    }

    /** A norm that counts as infinite, because the data cannot tell whether a pole is stable. */
    public static NormValue undecided(String reason) {
        return new NormValue(Double.POSITIVE_INFINITY, reason, false);
    }

    /** Whether the data could tell if the norm is finite. */
    public boolean isDecided() {
        return decided;
    }

    /** The norm. */
    public double value() {
        return value;
    }

    /** Why the norm is infinite; empty if it is finite. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    @Override
    public String toString() {
        return reason == null ? Double.toString(value) : (decided ? "infinite: " : "undecided: ") + reason;
    }
}
