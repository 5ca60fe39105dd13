package org.plectic.api;

import java.util.Objects;

/**
 * A typed setting of a solver. Users give it as {@code NAME=VALUE}, which reaches every solver that declares the name,
 * or as {@code SOLVER-ID.NAME=VALUE}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String name;
    private final ValueType<T> type;
    private final T defaultValue;
    private final String description;

    private Option(String name, ValueType<T> type, T defaultValue, String description) {
        this.name = name;
        this.type = type;
        this.defaultValue = Objects.requireNonNull(defaultValue);
        this.description = description;
    }

    /** An option with a name in lower case with hyphens, and a description of one sentence. */
    public static <T> Option<T> of(String name, ValueType<T> type, T defaultValue, String description) {
        return new Option<>(name, type, defaultValue, description);
    }

    /** The name that users give. */
    public String name() {
        return name;
    }

    /** The values that it takes. */
    public ValueType<T> type() {
        return type;
    }

    /** The value where the user sets none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** What it does. */
    public String description() {
        return description;
    }
}
