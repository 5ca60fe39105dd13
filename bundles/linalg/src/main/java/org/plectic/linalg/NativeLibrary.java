package org.plectic.linalg;

import org.plectic.linalg.internal.OpenBlas;

/** The native code behind this package. It is loaded when first needed. */
public final class NativeLibrary {
    private NativeLibrary() {}

    /** Loads it now, which a launcher does on a spare thread. A failure is left for the first real use to report. */
    public static void preload() {
        OpenBlas.tryToLoad();
    }
}
