package org.plectic.api.matrix;

import java.util.Locale;
import org.plectic.api.TooLargeException;

/** Decides before an allocation whether the heap can hold it, so that a refusal comes at once and names its size. */
public final class Memory {
    /** The rest is left to the caller's data and to the garbage collector. */
    private static final double USABLE_SHARE = 0.8;

    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
    private static final double LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Memory() {}

    /** Whether so many doubles fit in the heap at once. */
    public static boolean holds(double doubles) {
        return doubles * Double.BYTES <= USABLE_SHARE * HEAP_BYTES;
    }

    /** The clause "needs 12.8 GB, and the Java heap has 2.1 GB". */
    public static String shortage(double doubles) {
        return String.format(
                Locale.ROOT,
                "needs %.3g GB, and the Java heap has %.3g GB",
                doubles * Double.BYTES / 1e9,
                HEAP_BYTES / 1e9);
    }

    /**
     * Makes sure that a dense matrix of this shape can be allocated.
     *
     * @param what the subject of the message: "A"
     * @throws TooLargeException if it cannot
     */
    public static void requireDense(String what, long rows, long columns) {
        double entries = (double) rows * columns;
        if (!holds(entries) || entries > LARGEST_ARRAY) {
            String why = holds(entries) ? "has more entries than a Java array" : shortage(entries);
            throw new TooLargeException(
                    what + " is too large: a dense " + rows + "×" + columns + " matrix " + why + ".");
        }
    }
}
