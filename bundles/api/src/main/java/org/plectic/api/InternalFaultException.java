package org.plectic.api;

/** A command ended on a fault in its own code, which no input should be able to cause. */
public final class InternalFaultException extends PlecticException {
    private static final long serialVersionUID = 1L;

    /** Wraps what was thrown. */
    public InternalFaultException(Throwable fault) {
        super("internal", 1, "The command ended on a fault of its own: " + fault + origin(fault) + ".");
        initCause(fault);
    }

    private static String origin(Throwable fault) {
        StackTraceElement[] frames = fault.getStackTrace();
        return frames.length == 0 ? "" : " (" + frames[0].getFileName() + ", line " + frames[0].getLineNumber() + ")";
    }
}
