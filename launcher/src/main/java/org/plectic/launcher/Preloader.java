package org.plectic.launcher;

import java.util.List;
import org.osgi.framework.Bundle;

/**
 * Gives slow initializations a head start on another processor. A bundle names a class in its header {@code
 * Plectic-Preload}, and the class has a static method {@code preload}.
 */
final class Preloader {
    private Preloader() {}

    static void start(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            String className = bundle.getHeaders("").get("Plectic-Preload");
            if (className != null) {
                var thread = new Thread(() -> preload(bundle, className), "plectic-preload");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    private static void preload(Bundle bundle, String className) {
        try {
            bundle.loadClass(className).getMethod("preload").invoke(null);
        } catch (ReflectiveOperationException | LinkageError failure) {
            // The first real use meets the same fault, and can say what it was needed for.
        }
    }
}
