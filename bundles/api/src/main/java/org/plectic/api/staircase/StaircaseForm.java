package org.plectic.api.staircase;

import java.util.List;
import org.plectic.api.matrix.Matrix;

/**
 * The answer to an {@link EvenStaircase}. In the core, a diagonal block, N is Δ ⊕ 0 with a nonsingular Δ whose order is
 * the number of finite eigenvalues, and the matching last block of M is nonsingular. The rows after the core are zero from
 * the core on.
 *
 * @param u the transformation; unitary, unless the solver says otherwise
 * @param pencil U⋆(λN − M)U, with exact structure and exact zeros
 * @param coreFrom the first row of the regular part of index at most 1, counted from 0
 * @param coreTo the row after its last
 * @param structure the Kronecker structure
 * @param decisions the rank decisions behind it, in order
 */
public record StaircaseForm(
        Matrix u,
        StructuredPencil pencil,
        int coreFrom,
        int coreTo,
        KroneckerStructure structure,
        List<RankDecision> decisions) {
    /** Copies the list. */
    public StaircaseForm {
        decisions = List.copyOf(decisions);
    }
}
