package org.plectic.api;

/** No installed solver accepts the problem. */
public final class NoSolverException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that names the problem and each candidate's reason. */
    public NoSolverException(String message) {
        super("no-solver", 4, message);
    }
}
