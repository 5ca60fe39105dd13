package org.plectic.api;

/** What was asked for does not exist. This is an answer, so the registry tries no other solver. */
public final class NoSolutionException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that says why. */
    public NoSolutionException(String message) {
        super("no-solution", 3, message);
    }
}
