package org.plectic.api;

/** The input is past a limit, or past what the memory holds. */
public final class TooLargeException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that names the size and the limit. */
    public TooLargeException(String message) {
        super("too-large", 2, message);
    }
}
