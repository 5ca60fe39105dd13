package org.plectic.balancing.symplectic;

/** The symplectic permutation that brings to the front, one by one, the columns that are zero off the diagonal. */
final class Isolation {
    private final double[][] sizes;
    private final int n;
    private final boolean[] isolated;
    private final int[] sources;
    private int count;

    Isolation(double[][] sizes) {
        this.sizes = sizes;
        n = sizes.length / 2;
        isolated = new boolean[n];
        sources = new int[n];
        // A row that was found empty stays so, and the search in each goes on where it stopped.
        int[] searched = new int[2 * n];
        for (int before = -1; before < count; ) {
            before = count;
            for (int column = 0; column < 2 * n; column++) {
                if (!isolated[column % n] && isEmpty((column + n) % (2 * n), searched)) {
                    isolated[column % n] = true;
                    sources[count++] = column;
                }
            }
        }
        for (int pair = 0, next = count; pair < n; pair++) {
            if (!isolated[pair]) {
                sources[next++] = pair;
            }
        }
    }

    /** Column k has the pattern of row k ± n, which is cheaper to read. */
    private boolean isEmpty(int row, int[] searched) {
        for (; searched[row] < 2 * n; searched[row]++) {
            int j = searched[row];
            if (j != row && sizes[row][j] != 0 && !isolated[j % n]) {
                return false;
            }
        }
        return true;
    }

    /** How many pairs are isolated. */
    int count() {
        return count;
    }

    boolean isIsolated(int pair) {
        return isolated[pair];
    }

    /** The first n columns in their new order. Those that are not isolated come from the first half. */
    int[] sources() {
        return sources;
    }
}
