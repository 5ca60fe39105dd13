package org.plectic.api.io;

import java.util.Map;
import java.util.Optional;

/**
 * The user's word on a file that is ambiguous.
 *
 * @param variable the group that holds the matrices: "plant", "results.plant", or "." for those in no group
 * @param names for a matrix that a command needs, the name that it has in the file; an empty one if it is absent
 */
public record Selection(Optional<String> variable, Map<String, String> names) {
    /** The file speaks for itself. */
    public static final Selection NONE = new Selection(Optional.empty(), Map.of());

    /** Copies the map. */
    public Selection {
        names = Map.copyOf(names);
    }
}
