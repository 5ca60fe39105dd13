package org.plectic.linalg.poles;

import java.util.Arrays;

/** Gives each unknown an equation in which it occurs, by augmenting paths from the diagonal (Duff, 1981). */
final class Matching {
    private static final int FREE = -1;

    private final Pattern pattern;
    private final int[] rowOfColumn;
    private final int[] columnOfRow;
    private final int[] reachedFrom;
    private final int[] lastSearch;
    private final int[] queue;

    private Matching(Pattern pattern) {
        int n = pattern.order();
        this.pattern = pattern;
        rowOfColumn = new int[n];
        columnOfRow = new int[n];
        reachedFrom = new int[n];
        lastSearch = new int[n];
        queue = new int[n];
        Arrays.fill(lastSearch, FREE);
        for (int i = 0; i < n; i++) {
            rowOfColumn[i] = hasDiagonal(i) ? i : FREE;
            columnOfRow[i] = rowOfColumn[i];
        }
    }

    /** A permutation. If the pattern is singular whatever its entries, the rows and columns left over are paired. */
    static int[] rowOfEachColumn(Pattern pattern) {
        var matching = new Matching(pattern);
        int spare = 0;
        var unmatched = new int[pattern.order()];
        for (int row = 0; row < pattern.order(); row++) {
            if (matching.columnOfRow[row] == FREE && !matching.augmentFrom(row)) {
                unmatched[spare++] = row;
            }
        }
        for (int column = 0; spare > 0; column++) {
            if (matching.rowOfColumn[column] == FREE) {
                matching.rowOfColumn[column] = unmatched[--spare];
            }
        }
        return matching.rowOfColumn;
    }

    private boolean hasDiagonal(int row) {
        return Arrays.stream(pattern.column(), pattern.start()[row], pattern.start()[row + 1])
                .anyMatch(column -> column == row);
    }

    /** Breadth first, until a column without a row turns up. */
    private boolean augmentFrom(int root) {
        int end = 0;
        queue[end++] = root;
        for (int next = 0; next < end; next++) {
            int row = queue[next];
            for (int k = pattern.start()[row]; k < pattern.start()[row + 1]; k++) {
                int column = pattern.column()[k];
                if (lastSearch[column] != root) {
                    lastSearch[column] = root;
                    reachedFrom[column] = row;
                    if (rowOfColumn[column] == FREE) {
                        shiftAlongPath(column);
                        return true;
                    }
                    queue[end++] = rowOfColumn[column];
                }
            }
        }
        return false;
    }

    private void shiftAlongPath(int last) {
        int column = last;
        while (column != FREE) {
            int row = reachedFrom[column];
            int released = columnOfRow[row];
            rowOfColumn[column] = row;
            columnOfRow[row] = column;
            column = released;
        }
    }
}
