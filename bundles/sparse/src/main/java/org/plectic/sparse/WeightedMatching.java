package org.plectic.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Pairs rows with columns so that the product of the paired entries is largest, by shortest augmenting paths.
 *
 * <p>With the pairs on the diagonal, an ordering that expects diagonal pivots also suits saddle-point and descriptor
 * matrices. The dual variables scale the rows so that each paired entry is the largest of its column.
 */
final class WeightedMatching {
    /** A diagonal entry this much smaller than its rivals still wins, which keeps a symmetric pattern symmetric. */
    private static final double DIAGONAL_BONUS = Math.log(8);

    private static final int FREE = -1;

    private final PencilEntries entries;
    private final double[] cost;
    private final double[] rowDual;
    private final double[] columnDual;
    private final int[] columnOfRow;
    private final int[] rowOfColumn;
    private final double[] distance;
    private final int[] reachedFrom;
    private final boolean[] settled;

    private record Candidate(double distance, int row) {}

    WeightedMatching(PencilEntries entries) {
        int n = entries.order;
        this.entries = entries;
        cost = entries.typicalMagnitudes();
        rowDual = new double[n];
        columnDual = new double[n];
        columnOfRow = new int[n];
        rowOfColumn = new int[n];
        distance = new double[n];
        reachedFrom = new int[n];
        settled = new boolean[n];
        Arrays.fill(columnOfRow, FREE);
        Arrays.fill(rowOfColumn, FREE);
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        startDuals();
        for (int j = 0; j < n; j++) {
            takeCheapestIfFree(j);
        }
        for (int j = 0; j < n; j++) {
            if (rowOfColumn[j] == FREE && !augmentFrom(j)) {
                break;
            }
        }
    }

    /** False if the pattern alone makes the matrix singular. */
    boolean isComplete() {
        return Arrays.stream(columnOfRow).noneMatch(j -> j == FREE);
    }

    int[] columnOfRow() {
        return columnOfRow;
    }

    double[] rowScales() {
        return Arrays.stream(rowDual)
                .map(u -> Math.scalb(1.0, (int) Math.max(-400, Math.min(400, Math.round(u / Math.log(2))))))
                .toArray();
    }

    private void startDuals() {
        Arrays.fill(rowDual, Double.POSITIVE_INFINITY);
        for (int j = 0; j < entries.order; j++) {
            for (int p = entries.columnStart[j]; p < entries.columnStart[j + 1]; p++) {
                int i = entries.row[p];
                cost[p] = -Math.log(Math.max(cost[p], Double.MIN_NORMAL)) - (i == j ? DIAGONAL_BONUS : 0);
                rowDual[i] = Math.min(rowDual[i], cost[p]);
            }
        }
    }

    private void takeCheapestIfFree(int j) {
        columnDual[j] = Double.POSITIVE_INFINITY;
        int best = FREE;
        for (int p = entries.columnStart[j]; p < entries.columnStart[j + 1]; p++) {
            int i = entries.row[p];
            double reduced = cost[p] - rowDual[i];
            if (reduced < columnDual[j] || (reduced == columnDual[j] && columnOfRow[i] == FREE)) {
                columnDual[j] = reduced;
                best = i;
            }
        }
        if (best != FREE && columnOfRow[best] == FREE) {
            columnOfRow[best] = j;
            rowOfColumn[j] = best;
        }
    }

    /** Dijkstra's search from a free column to the nearest free row. */
    private boolean augmentFrom(int start) {
        var queue = new PriorityQueue<Candidate>(this::nearerFirst);
        var touched = new ArrayList<Integer>();
        relax(start, 0, queue, touched);
        while (!queue.isEmpty()) {
            int i = queue.remove().row();
            if (columnOfRow[i] == FREE) {
                updateDuals(start, distance[i], touched);
                flipPath(start, i);
                return true;
            }
            if (!settled[i]) {
                settled[i] = true;
                relax(columnOfRow[i], distance[i], queue, touched);
            }
        }
        return false;
    }

    /** Among equals a free row comes first, or a mesh with constant coefficients is searched whole each time. */
    private int nearerFirst(Candidate x, Candidate y) {
        int order = Double.compare(x.distance(), y.distance());
        return order != 0 ? order : Integer.compare(columnOfRow[x.row()], columnOfRow[y.row()]);
    }

    private void relax(int j, double base, PriorityQueue<Candidate> queue, List<Integer> touched) {
        for (int p = entries.columnStart[j]; p < entries.columnStart[j + 1]; p++) {
            int i = entries.row[p];
            double length = base + Math.max(0, cost[p] - rowDual[i] - columnDual[j]);
            if (!settled[i] && length < distance[i]) {
                if (distance[i] == Double.POSITIVE_INFINITY) {
                    touched.add(i);
                }
                distance[i] = length;
                reachedFrom[i] = j;
                queue.add(new Candidate(length, i));
            }
        }
    }

    private void updateDuals(int start, double length, List<Integer> touched) {
        columnDual[start] += length;
        for (int i : touched) {
            if (settled[i]) {
                rowDual[i] -= length - distance[i];
                columnDual[columnOfRow[i]] += length - distance[i];
            }
            settled[i] = false;
            distance[i] = Double.POSITIVE_INFINITY;
        }
    }

    private void flipPath(int start, int end) {
        int i = end;
        while (rowOfColumn[start] == FREE) {
            int j = reachedFrom[i];
            int displaced = rowOfColumn[j];
            rowOfColumn[j] = i;
            columnOfRow[i] = j;
            i = displaced;
        }
    }
}
