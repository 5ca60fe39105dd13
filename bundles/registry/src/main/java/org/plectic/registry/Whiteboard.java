package org.plectic.registry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where solvers come and go while solves run. */
final class Whiteboard {
    private final List<Entry> entries = new ArrayList<>();
    private volatile @Nullable Catalog current;

    synchronized void add(Entry entry) {
        entries.add(entry);
        current = null;
    }

    /** Returns when no solve uses the solver any more. */
    void remove(Entry entry) {
        synchronized (this) {
            entries.remove(entry);
            current = null;
        }
        entry.retire();
    }

    /** The same object for as long as nothing changes. */
    Catalog catalog() {
        Catalog catalog = current;
        return catalog == null ? rebuilt() : catalog;
    }

    private synchronized Catalog rebuilt() {
        if (current == null) {
            current = new Catalog(entries);
        }
        return current;
    }
}
