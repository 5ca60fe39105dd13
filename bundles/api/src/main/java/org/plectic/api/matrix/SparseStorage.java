package org.plectic.api.matrix;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Compressed columns with sorted rows, no repeated entry, no stored zero and no spare room. */
final class SparseStorage extends Storage {
    private final DMatrixSparseCSC matrix;

    private SparseStorage(DMatrixSparseCSC matrix) {
        super(matrix.nz_values);
        this.matrix = matrix;
    }

    /** Repeated entries are added up. */
    static SparseStorage copyOf(DMatrixSparseCSC source) {
        // EJML's flag for sorted indices cannot be trusted, and transposing twice sorts in linear time.
        DMatrixSparseCSC sorted = CommonOps_DSCC.transpose(CommonOps_DSCC.transpose(source, null, null), null, null);
        var columns = new Columns(sorted.numRows, sorted.numCols);
        for (int j = 0; j < sorted.numCols; j++) {
            double sum = 0;
            for (int k = sorted.col_idx[j]; k < sorted.col_idx[j + 1]; k++) {
                sum += sorted.nz_values[k];
                if (k + 1 == sorted.col_idx[j + 1] || sorted.nz_rows[k + 1] != sorted.nz_rows[k]) {
                    columns.add(sorted.nz_rows[k], sum);
                    sum = 0;
                }
            }
            columns.endColumn();
        }
        return new SparseStorage(columns.matrix());
    }

    static SparseStorage summing(DMatrixSparseTriplet triplets) {
        int count = triplets.nz_length;
        var unsorted = new DMatrixSparseCSC(triplets.numRows, triplets.numCols, count);
        for (int k = 0; k < count; k++) {
            unsorted.col_idx[triplets.nz_rowcol.data[2 * k + 1] + 1]++;
        }
        for (int j = 0; j < triplets.numCols; j++) {
            unsorted.col_idx[j + 1] += unsorted.col_idx[j];
        }
        int[] next = unsorted.col_idx.clone();
        for (int k = 0; k < count; k++) {
            int place = next[triplets.nz_rowcol.data[2 * k + 1]]++;
            unsorted.nz_rows[place] = triplets.nz_rowcol.data[2 * k];
            unsorted.nz_values[place] = triplets.nz_value.data[k];
        }
        unsorted.nz_length = count;
        return copyOf(unsorted);
    }

    static SparseStorage identity(int order) {
        var columns = new Columns(order, order);
        for (int j = 0; j < order; j++) {
            columns.add(j, 1);
            columns.endColumn();
        }
        return new SparseStorage(columns.matrix());
    }

    @Override
    int rows() {
        return matrix.numRows;
    }

    @Override
    int columns() {
        return matrix.numCols;
    }

    @Override
    double get(int row, int column) {
        int k = Arrays.binarySearch(matrix.nz_rows, matrix.col_idx[column], matrix.col_idx[column + 1], row);
        return k < 0 ? 0 : matrix.nz_values[k];
    }

    @Override
    Storage transpose() {
        return copyOf(CommonOps_DSCC.transpose(matrix, null, null));
    }

    @Override
    double[] times(double[] x) {
        var y = new double[rows()];
        for (int j = 0; j < x.length; j++) {
            for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
                y[matrix.nz_rows[k]] += matrix.nz_values[k] * x[j];
            }
        }
        return y;
    }

    @Override
    double[] transposeTimes(double[] x) {
        var y = new double[columns()];
        for (int j = 0; j < y.length; j++) {
            for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
                y[j] += matrix.nz_values[k] * x[matrix.nz_rows[k]];
            }
        }
        return y;
    }

    @Override
    DMatrixRMaj dense() {
        Memory.requireDense("The sparse matrix", rows(), columns());
        var dense = new DMatrixRMaj(rows(), columns());
        for (int j = 0; j < columns(); j++) {
            for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
                dense.unsafe_set(matrix.nz_rows[k], j, matrix.nz_values[k]);
            }
        }
        return dense;
    }

    @Override
    DMatrixSparseCSC sparse() {
        return matrix.copy();
    }

    /** Collects a matrix column by column, each from the top down. */
    static final class Columns {
        private final DMatrixSparseCSC matrix;
        private int column;

        Columns(int rows, int columns) {
            matrix = new DMatrixSparseCSC(rows, columns, 0);
        }

        void add(int row, double value) {
            if (value == 0) {
                return;
            }
            if (matrix.nz_length == matrix.nz_values.length) {
                resize(2 * matrix.nz_length + 16);
            }
            matrix.nz_rows[matrix.nz_length] = row;
            matrix.nz_values[matrix.nz_length++] = value;
        }

        void endColumn() {
            matrix.col_idx[++column] = matrix.nz_length;
        }

        DMatrixSparseCSC matrix() {
            resize(matrix.nz_length);
            matrix.indicesSorted = true;
            return matrix;
        }

        private void resize(int length) {
            matrix.nz_rows = Arrays.copyOf(matrix.nz_rows, length);
            matrix.nz_values = Arrays.copyOf(matrix.nz_values, length);
        }
    }
}
