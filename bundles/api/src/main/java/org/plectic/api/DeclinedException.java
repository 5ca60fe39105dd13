package org.plectic.api;

/** A solver found out on the way that its method does not apply. The registry tries the next. */
public final class DeclinedException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a clause, as {@link Fit#decline} does. */
    public DeclinedException(String message) {
        super("no-solver", 4, message);
    }
}
