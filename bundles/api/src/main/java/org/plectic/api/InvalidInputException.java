package org.plectic.api;

/** The input is malformed: an unreadable file, wrong shapes, NaN, a matrix without the stated structure. */
public final class InvalidInputException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence that names the file, variable or option. */
    public InvalidInputException(String message) {
        super("invalid-input", 2, message);
    }
}
