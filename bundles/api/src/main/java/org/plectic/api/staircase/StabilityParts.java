package org.plectic.api.staircase;

import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;

/**
 * The answer to a {@link StabilitySplit}: the model's response is that of {@code stable.plus(rest)}.
 *
 * @param stable the part with the stable poles and with D; a stable model comes back as it was given
 * @param rest the part with all other poles, and D = 0
 * @param boundaryPoles the poles that rounding could put on the boundary, conjugates included
 * @param unstablePoles the poles past the boundary, conjugates included
 */
public record StabilityParts(
        StateSpace stable, StateSpace rest, List<Complex> boundaryPoles, List<Complex> unstablePoles) {
    /** Copies the lists. */
    public StabilityParts {
        boundaryPoles = List.copyOf(boundaryPoles);
        unstablePoles = List.copyOf(unstablePoles);
    }

    /** Whether every pole is stable. */
    public boolean isStable() {
        return rest.states() == 0;
    }
}
