package org.plectic.staircase.even;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plectic.api.NotConvergedException;
import org.plectic.api.staircase.KroneckerStructure;

/** Reads the Kronecker structure off the steps of a staircase, by theorem 5 of Byers, Mehrmann and Xu (2005). */
final class KroneckerCount {
    private final List<KroneckerStructure.InfiniteBlock> blocks = new ArrayList<>();
    private final List<Integer> minimalIndices = new ArrayList<>();

    /** Takes the inertia of this step's Σ, which holds one row for each odd block up to this size. */
    void addOddBlocks(int size, int positive, int negative, int unsigned) {
        add(size, -1, negative - oddBlocks(-1));
        add(size, 0, unsigned - oddBlocks(0));
        add(size, 1, positive - oddBlocks(1));
    }

    void addEvenBlocks(int size, int count) {
        add(size, 0, count);
    }

    void addSingularBlocks(int minimalIndex, int count) {
        minimalIndices.addAll(Collections.nCopies(count, minimalIndex));
    }

    KroneckerStructure structure(int finite) {
        return new KroneckerStructure(finite, blocks, minimalIndices);
    }

    private int oddBlocks(int sign) {
        return (int) blocks.stream()
                .filter(block -> block.size() % 2 == 1 && block.sign() == sign)
                .count();
    }

    private void add(int size, int sign, int count) {
        if (count < 0) {
            throw new NotConvergedException("The rank decisions contradict each other; try another rank tolerance.");
        }
        blocks.addAll(Collections.nCopies(count, new KroneckerStructure.InfiniteBlock(size, sign)));
    }
}
