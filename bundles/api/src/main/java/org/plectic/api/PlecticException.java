package org.plectic.api;

/** Why there is no result. The message is a sentence that names the cause in the user's terms. */
public abstract class PlecticException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final int exitStatus;

    PlecticException(String code, int exitStatus, String message) {
        super(message);
        this.code = code;
        this.exitStatus = exitStatus;
    }

    /** The kind of failure, as JSON gives it under {@code error.code}. */
    public final String code() {
        return code;
    }

    /** The exit status of a command that ends so. */
    public final int exitStatus() {
        return exitStatus;
    }
}
