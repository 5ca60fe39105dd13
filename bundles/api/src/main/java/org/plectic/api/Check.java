package org.plectic.api;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A problem's verdict on a result, with the relative residual behind it where there is one. */
public final class Check {
    private static final Check PASSED = new Check(null, Double.NaN);

    private final @Nullable String fault;
    private final double residual;

    private Check(@Nullable String fault, double residual) {
        this.fault = fault;
        this.residual = residual;
    }

    /** Nothing speaks against the result. */
    public static Check passed() {
        return PASSED;
    }

    /** The result is wrong, in the way that the clause says: "X is not symmetric". */
    public static Check failed(String fault) {
        return new Check(fault, Double.NaN);
    }

    /** Passes if the condition holds. */
    public static Check that(boolean condition, String fault) {
        return condition ? PASSED : failed(fault);
    }

    /** Passes if a relative residual is within its limit. NaN fails. The trace shows the residual. */
    public static Check residual(double residual, double limit) {
        return residual <= limit
                ? new Check(null, residual)
                : failed(String.format(Locale.ROOT, "the residual is %.1e, above the limit of %.1e", residual, limit));
    }

    /** Passes if both do. Keeps the first fault, or the larger residual. */
    public Check and(Check other) {
        if (fault != null) {
            return this;
        }
        return other.fault != null || Double.isNaN(residual) || other.residual > residual ? other : this;
    }

    /** What is wrong with the result; empty if it passed. */
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** The relative residual of a result that passed, if one was measured. */
    public OptionalDouble residual() {
        return Double.isNaN(residual) ? OptionalDouble.empty() : OptionalDouble.of(residual);
    }
}
