package org.plectic.api.staircase;

import java.util.List;
import java.util.OptionalDouble;
import org.plectic.api.matrix.Matrix;

/**
 * The answer to {@link ConsistentValues}. The solutions of Nż = Mz are z(t) = V·exp(Wt)·c.
 *
 * @param conditions K, with orthonormal rows: z is consistent if and only if Kz = 0
 * @param basis V, with orthonormal columns
 * @param dynamics W
 * @param violation the distance of the given boundary value from the consistent ones, over its length
 * @param decisions the rank decisions behind it, in order
 */
public record Consistency(
        Matrix conditions, Matrix basis, Matrix dynamics, OptionalDouble violation, List<RankDecision> decisions) {
    /** Copies the list. */
    public Consistency {
        decisions = List.copyOf(decisions);
    }

    /** Whether the given boundary value, if any, is consistent as far as rounding and the decisions can tell. */
    public boolean isConsistent() {
        return violation.orElse(0) <= Tolerances.explained(decisions);
    }
}
