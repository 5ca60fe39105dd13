package org.plectic.api;

/** The caller cancelled the solve, or its time limit passed. A solver never catches this. */
public final class CancelledException extends PlecticException {
    private static final long serialVersionUID = 1L;

    private CancelledException(String code, String message) {
        super(code, 5, message);
    }

    /** The caller asked to stop. */
    public static CancelledException byCaller() {
        return new CancelledException("cancelled", "The solve was cancelled.");
    }

    /** A time limit of so many seconds passed. */
    public static CancelledException timeout(double seconds) {
        return new CancelledException("timeout", "There was no answer within the time limit of " + seconds + " s.");
    }
}
