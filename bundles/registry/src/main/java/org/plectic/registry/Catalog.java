package org.plectic.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The solvers that are published at one moment. Immutable, so a solve reads it without a lock. */
final class Catalog {
    private final List<Entry> all;
    private final Map<String, Entry> byRole = new TreeMap<>();
    private final Map<String, List<Entry>> byProblemType = new HashMap<>();

    /** Takes the entries in the order of their arrival. Between equal versions of an id, the later one answers. */
    Catalog(List<Entry> entries) {
        all = List.copyOf(entries);
        for (Entry entry : all) {
            Entry rival = byRole.get(entry.role());
            if (rival == null || entry.version().compareTo(rival.version()) >= 0) {
                byRole.put(entry.role(), entry);
            }
        }
        for (Entry entry : byRole.values()) {
            byProblemType
                    .computeIfAbsent(entry.info().problemType(), type -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** The solver that answers for each id and problem type, sorted by id. */
    List<Entry> answering() {
        return List.copyOf(byRole.values());
    }

    List<Entry> withId(String id) {
        return byRole.values().stream().filter(entry -> entry.id().equals(id)).toList();
    }

    /** Those that answer for problems of this class. */
    List<Entry> solving(Class<?> problemType) {
        return byProblemType.getOrDefault(problemType.getName(), List.of());
    }

    /** The newest of the solvers that this one hides with its higher version. */
    Optional<Entry> predecessor(Entry entry) {
        return all.stream()
                .filter(other ->
                        other.role().equals(entry.role()) && other.version().compareTo(entry.version()) < 0)
                .max(Comparator.comparing(Entry::version));
    }
}
