package org.plectic.linalg;

/**
 * A range of row or column indices.
 *
 * @param from the first index
 * @param to the index after the last
 */
public record Span(int from, int to) {
    /** Returns the number of indices, which is 0 if {@code to} is not past {@code from}. */
    public int size() {
        return Math.max(0, to - from);
    }
}
