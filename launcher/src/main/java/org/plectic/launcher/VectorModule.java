package org.plectic.launcher;

/** Loads the Vector API after the JVM has started, since {@code --add-modules} prints a warning on every run. */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is now there. The kernels have plain loops for when it is not. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
