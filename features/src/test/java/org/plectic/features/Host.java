package org.plectic.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.plectic.api.Registry;
import org.plectic.api.Request;
import org.plectic.api.Solution;
import org.plectic.api.SolverInfo;
import org.plectic.api.Trace;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** The framework that the tests run in, and copies of its bundles to play plugins. */
final class Host {
    static final BundleContext CONTEXT = FrameworkUtil.getBundle(Host.class).getBundleContext();
    static final String HAMILTONIAN = "org.plectic.hamiltonian";

    private static final double DAMPING = 0.1;
    static final double RESONANCE = 1 / (2 * DAMPING * Math.sqrt(1 - DAMPING * DAMPING));
    static final PeakGain OSCILLATOR = PeakGain.hinf(StateSpace.of(
            new double[][] {{0, 1}, {-1, -2 * DAMPING}}, new double[][] {{0}, {1}}, new double[][] {{1, 0}}));
    static final Request LEVEL_SET = Request.defaults().withMethod("level-set").withThreads(1);

    private static final long PATIENCE_SECONDS = 60;

    private Host() {}

    static <S> S service(Class<S> type) {
        await(() -> CONTEXT.getServiceReference(type) != null, "a service " + type.getName());
        return CONTEXT.getService(CONTEXT.getServiceReference(type));
    }

    static Bundle shipped(String name) {
        return Arrays.stream(CONTEXT.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Solves the oscillator, asserts the answer, and tells which versions of the Hamiltonian bundle took part. */
    static Set<String> versionsThatAnswer(Registry registry) {
        Solution<Peak> solution = registry.solve(OSCILLATOR, LEVEL_SET);
        assertEquals(RESONANCE, solution.result().value(), 1e-9);
        return solution.trace()
                .nodes()
                .map(Trace::solver)
                .filter(solver -> solver.bundle().equals(HAMILTONIAN))
                .map(SolverInfo::version)
                .collect(Collectors.toSet());
    }

    /** The Hamiltonian bundle's jar, with other values for some headers. */
    static byte[] republished(Map<String, String> headers) throws IOException {
        Bundle original = shipped(HAMILTONIAN);
        Manifest manifest;
        try (InputStream in = original.getEntry(JarFile.MANIFEST_NAME).openStream()) {
            manifest = new Manifest(in);
        }
        headers.forEach(manifest.getMainAttributes()::putValue);
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes, manifest)) {
            jar.setLevel(0);
            for (URL entry : Collections.list(original.findEntries("/", "*.*", true))) {
                String name = entry.getPath().substring(1);
                if (!name.equals(JarFile.MANIFEST_NAME)) {
                    jar.putNextEntry(new JarEntry(name));
                    try (InputStream in = entry.openStream()) {
                        in.transferTo(jar);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    static byte[] republished(String version) throws IOException {
        return republished(Map.of(Constants.BUNDLE_VERSION, version));
    }

    static void await(BooleanSupplier condition, String what) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - deadline < 0, "waited in vain for " + what);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }
}
