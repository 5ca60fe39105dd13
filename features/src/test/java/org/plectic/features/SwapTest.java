package org.plectic.features;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.plectic.api.Registry;

class SwapTest {
    private static final int SWAPS = 200;
    private static final int THREADS = 4;

    private final Registry registry = Host.service(Registry.class);
    private final Bundle shipped = Host.shipped(Host.HAMILTONIAN);

    @Test
    void noSolveFailsInTwoHundredSwapsAndTheOldClassesGo() throws Exception {
        var loaders = new ArrayList<WeakReference<ClassLoader>>();
        try (var load = new Load(registry, THREADS)) {
            Bundle plugin = null;
            for (int swap = 0; swap < SWAPS; swap++) {
                String version = "99.0." + swap;
                plugin = swap(plugin, version, swap % 2 == 0);
                load.awaitAnswerFrom(version);
                loaders.add(new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader()));
            }
            plugin.uninstall();
            load.awaitAnswerFrom(shipped.getVersion().toString());
        }
        Host.CONTEXT.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null);

        Host.await(
                () -> {
                    System.gc();
                    return loaders.stream().allMatch(loader -> loader.refersTo(null));
                },
                "the old class loaders to be collected");
    }

    @Test
    void noSolveFailsWhileTheOnlyNormBundleRestarts() throws BundleException {
        Bundle norm = Host.shipped("org.plectic.norm");
        try (var load = new Load(registry, THREADS)) {
            for (int restart = 0; restart < 10; restart++) {
                norm.stop();
                norm.start();
                load.awaitAnswerFrom(shipped.getVersion().toString());
            }
        }
    }

    /** Either installs the new version and uninstalls the old, or updates in place. */
    private static Bundle swap(Bundle old, String version, boolean beside) throws IOException, BundleException {
        var jar = new ByteArrayInputStream(Host.republished(version));
        if (!beside) {
            old.update(jar);
            return old;
        }
        Bundle fresh = Host.CONTEXT.installBundle("swap:" + version, jar);
        fresh.start();
        if (old != null) {
            old.uninstall();
        }
        return fresh;
    }
}
