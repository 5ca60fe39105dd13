package org.plectic.api.staircase;

/**
 * One decision on which singular values of a block count as zero. Sizes are relative to the matrix that the block is
 * part of.
 *
 * @param subject the block: "N, step 2"
 * @param rank how many singular values were kept
 * @param smallestKept the least of them; infinity if there is none
 * @param largestDropped the largest value that was set to zero; 0 if there is none
 * @param close whether a slightly different tolerance or input could have changed the rank
 */
public record RankDecision(String subject, int rank, double smallestKept, double largestDropped, boolean close) {
    /** The ratio across the cut, where the matrix stands in if nothing was kept; infinity if only zeros were dropped. */
    public double gap() {
        return (rank == 0 ? 1 : smallestKept) / largestDropped;
    }
}
