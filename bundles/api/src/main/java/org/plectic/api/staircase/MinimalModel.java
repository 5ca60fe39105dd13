package org.plectic.api.staircase;

import java.util.List;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;

/**
 * The answer to a {@link MinimalRealization}. The lists hold finite modes, conjugates included.
 *
 * @param model the smaller model
 * @param unreachable the removed modes that no input reaches
 * @param unobservable the other removed modes, which no output sees
 * @param decisions the rank decisions behind it, in order
 */
public record MinimalModel(
        StateSpace model, List<Complex> unreachable, List<Complex> unobservable, List<RankDecision> decisions) {
    /** Copies the lists. */
    public MinimalModel {
        unreachable = List.copyOf(unreachable);
        unobservable = List.copyOf(unobservable);
        decisions = List.copyOf(decisions);
    }

    /** All finite modes that were removed. */
    public List<Complex> hidden() {
        return Stream.concat(unreachable.stream(), unobservable.stream()).toList();
    }
}
