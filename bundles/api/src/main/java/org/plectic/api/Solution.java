package org.plectic.api;

import java.util.List;

/**
 * An answer, with how it was reached and what limits it.
 *
 * @param <R> the type of the answer
 */
public record Solution<R>(R result, Trace trace, List<String> warnings) {
    /** Copies the list. */
    public Solution {
        warnings = List.copyOf(warnings);
    }
}
