package org.plectic.registry;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.plectic.api.Solver;
import org.plectic.api.SolverInfo;

/**
 * One published solver, loaded when first needed. Whoever calls it holds a lease, and its bundle cannot finish stopping
 * until the leases are back: that is what lets a solve in flight end on the code that it began with.
 */
final class Entry {
    private final SolverInfo info;
    private final Version version;
    private final Supplier<? extends @Nullable Solver<?, ?>> loader;
    private volatile @Nullable Solver<?, ?> solver;
    private int leases;
    private boolean retired;

    Entry(SolverInfo info, Supplier<? extends @Nullable Solver<?, ?>> loader) {
        this.info = info;
        this.version = Version.parseVersion(info.version());
        this.loader = loader;
    }

    SolverInfo info() {
        return info;
    }

    String id() {
        return info.id();
    }

    /** One method may serve several problem types under one id, with a solver for each. */
    String role() {
        return info.id() + " " + info.problemType();
    }

    Version version() {
        return version;
    }

    /** Whether a name in {@code --without} means this solver: its id, its bundle or its family. */
    boolean goesBy(String name) {
        return id().equals(name) || info.bundle().equals(name) || id().startsWith(name + ".");
    }

    boolean isMethod(String name) {
        return id().equals(name) || id().endsWith("." + name);
    }

    /** False if the solver has gone. Otherwise {@link #release} must follow. */
    synchronized boolean lease() {
        leases += retired ? 0 : 1;
        return !retired;
    }

    synchronized void release() {
        if (--leases == 0 && retired) {
            notifyAll();
        }
    }

    /** The solver itself, for the holder of a lease. */
    Solver<?, ?> solver() {
        Solver<?, ?> loaded = solver;
        if (loaded == null) {
            loaded = loader.get();
            if (loaded == null) {
                throw new IllegalStateException("its bundle could not create it");
            }
            solver = loaded;
        }
        return loaded;
    }

    /** Refuses new leases, and waits for those that are out. */
    synchronized void retire() {
        retired = true;
        try {
            while (leases > 0) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
