package org.plectic.launcher;

/** Loads the Vector API after the JVM has started, since {@code --add-modules} prints a warning on every run. */
final class VectorModule implements Runnable {
    static final String NAME = "jdk.incubator.vector";

    @Override
    public void run() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException e) {
            // The kernels have plain loops for a JVM without it.
        }
    }
}
