package org.plectic.api.staircase;

import java.util.List;

/**
 * What a structured pencil's canonical form holds, apart from the values of the finite eigenvalues.
 *
 * @param finite the number of finite eigenvalues
 * @param infiniteBlocks the blocks at infinity, by rising size
 * @param minimalIndices the right minimal indices in rising order, which equal the left ones
 */
public record KroneckerStructure(int finite, List<InfiniteBlock> infiniteBlocks, List<Integer> minimalIndices) {
    /**
     * One Jordan block of the eigenvalue ∞.
     *
     * @param size its order
     * @param sign the signature of M on it (of M/i, if M is skew-Hermitian); 0 for an even size, and where a congruence
     *     keeps no signature
     */
    public record InfiniteBlock(int size, int sign) {}

    /** Copies the lists. */
    public KroneckerStructure {
        infiniteBlocks = List.copyOf(infiniteBlocks);
        minimalIndices = List.copyOf(minimalIndices);
    }

    /** Whether det(λN − M) is not zero for every λ. */
    public boolean isRegular() {
        return minimalIndices.isEmpty();
    }

    /** The number of infinite eigenvalues. */
    public int infinite() {
        return infiniteBlocks.stream().mapToInt(InfiniteBlock::size).sum();
    }

    /** The size of the largest block at infinity. */
    public int index() {
        return infiniteBlocks.stream().mapToInt(InfiniteBlock::size).max().orElse(0);
    }

    /** The order of the pencil. */
    public int order() {
        return finite
                + infinite()
                + minimalIndices.stream().mapToInt(k -> 2 * k + 1).sum();
    }
}
