package org.plectic.linalg.poles;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.algebra.Mat;

/** Where square matrices are not 0: row i has entries in column[start[i]] up to column[start[i + 1] − 1]. */
@SuppressWarnings("ArrayRecordComponent")
record Pattern(int[] start, int[] column) {
    /** A position that both occupy is listed twice. */
    Pattern union(Pattern other) {
        int n = order();
        var newStart = new int[n + 1];
        var newColumn = new int[start[n] + other.start[n]];
        for (int i = 0; i < n; i++) {
            int middle = newStart[i] + copyRow(i, newColumn, newStart[i]);
            newStart[i + 1] = middle + other.copyRow(i, newColumn, middle);
        }
        return new Pattern(newStart, newColumn);
    }

    int order() {
        return start.length - 1;
    }

    /** With the listed rows, in that order. */
    Pattern withRows(int[] rows) {
        var newStart = new int[start.length];
        var newColumn = new int[start[order()]];
        for (int i = 0; i < rows.length; i++) {
            newStart[i + 1] = newStart[i] + copyRow(rows[i], newColumn, newStart[i]);
        }
        return new Pattern(newStart, newColumn);
    }

    private int copyRow(int row, int[] target, int at) {
        int count = start[row + 1] - start[row];
        System.arraycopy(column, start[row], target, at, count);
        return count;
    }

    static Pattern ofSparse(Matrix matrix) {
        DMatrixSparseCSC byRows = matrix.transpose().sparse();
        var start = new int[matrix.rows() + 1];
        var column = new int[byRows.nz_length];
        int count = 0;
        for (int i = 0; i < matrix.rows(); i++) {
            for (int k = byRows.col_idx[i]; k < byRows.col_idx[i + 1]; k++) {
                if (byRows.nz_values[k] != 0) {
                    column[count++] = byRows.nz_rows[k];
                }
            }
            start[i + 1] = count;
        }
        return new Pattern(start, column);
    }

    static Pattern ofDense(Mat matrix) {
        double[] entries = matrix.toArray();
        int n = matrix.rows();
        var start = new int[n + 1];
        var column = new int[4 * n];
        int count = 0;
        for (int i = 0; i < n; i++) {
            column = column.length < count + n ? Arrays.copyOf(column, 2 * (count + n)) : column;
            for (int j = 0; j < n; j++) {
                if (entries[i * n + j] != 0) {
                    column[count++] = j;
                }
            }
            start[i + 1] = count;
        }
        return new Pattern(start, column);
    }
}
