package org.plectic.api.norm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A norm that belongs to no one frequency: a number, or infinity with its reason. */
public final class NormValue {
    private final double value;
    private final @Nullable String reason;

    private NormValue(double value, @Nullable String reason) {
        this.value = value;
        this.reason = reason;
    }

    /** A finite norm. */
    public static NormValue of(double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("not a finite norm: " + value);
        }
        return new NormValue(value, null);
    }

    /** An infinite norm, with a clause for the user: "the pole 0.5 is unstable". */
    public static NormValue infinite(String reason) {
        return new NormValue(Double.POSITIVE_INFINITY, reason);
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
        return reason == null ? Double.toString(value) : "infinite: " + reason;
    }
}
