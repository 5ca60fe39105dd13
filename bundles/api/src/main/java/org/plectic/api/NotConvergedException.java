package org.plectic.api;

/** A solver, or every solver, failed to reach an answer that passes its check. */
public final class NotConvergedException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a description of what failed. */
    public NotConvergedException(String message) {
        super("not-converged", 5, message);
    }
}
