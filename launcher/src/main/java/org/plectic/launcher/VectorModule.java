package org.plectic.launcher;

/** Loads the Vector API after the JVM has started, since {@code --add-modules} prints a warning on every run. */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException e) {
            // The kernels have plain loops for a JVM without it.
        }
    }
}
