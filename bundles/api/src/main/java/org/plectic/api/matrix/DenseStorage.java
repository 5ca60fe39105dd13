package org.plectic.api.matrix;

import java.util.Arrays;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** Entries row by row. */
final class DenseStorage extends Storage {
    private final DMatrixRMaj matrix;

    /** Takes over a matrix whose array has no spare room. */
    DenseStorage(DMatrixRMaj matrix) {
        super(matrix.data);
        this.matrix = matrix;
    }

    static DenseStorage copyOf(DMatrix matrix) {
        return new DenseStorage(matrix instanceof DMatrixRMaj dense ? copy(dense) : new DMatrixRMaj(matrix));
    }

    private static DMatrixRMaj copy(DMatrixRMaj matrix) {
        return DMatrixRMaj.wrap(matrix.numRows, matrix.numCols, Arrays.copyOf(matrix.data, matrix.getNumElements()));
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
        return matrix.unsafe_get(row, column);
    }

    @Override
    Storage transpose() {
        var transposed = new DMatrixRMaj(columns(), rows());
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                transposed.unsafe_set(j, i, get(i, j));
            }
        }
        return new DenseStorage(transposed);
    }

    @Override
    double[] times(double[] x) {
        double[] entries = matrix.data;
        var y = new double[rows()];
        for (int i = 0; i < y.length; i++) {
            double sum = 0;
            for (int j = 0; j < x.length; j++) {
                sum += entries[i * x.length + j] * x[j];
            }
            y[i] = sum;
        }
        return y;
    }

    @Override
    double[] transposeTimes(double[] x) {
        double[] entries = matrix.data;
        var y = new double[columns()];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                y[j] += entries[i * y.length + j] * x[i];
            }
        }
        return y;
    }

    @Override
    DMatrixRMaj dense() {
        return copy(matrix);
    }

    @Override
    DMatrixSparseCSC sparse() {
        // Two passes along the rows are much faster than one down the columns.
        double[] entries = matrix.data;
        int width = columns();
        var next = new int[width + 1];
        for (int row = 0; row < entries.length; row += width) {
            for (int j = 0; j < width; j++) {
                if (entries[row + j] != 0) {
                    next[j + 1]++;
                }
            }
        }
        for (int j = 0; j < width; j++) {
            next[j + 1] += next[j];
        }
        var sparse = new DMatrixSparseCSC(rows(), width, next[width]);
        System.arraycopy(next, 0, sparse.col_idx, 0, width + 1);
        sparse.nz_length = next[width];
        sparse.indicesSorted = true;
        for (int i = 0, height = rows(); i < height; i++) {
            for (int j = 0; j < width; j++) {
                double entry = entries[i * width + j];
                if (entry != 0) {
                    sparse.nz_rows[next[j]] = i;
                    sparse.nz_values[next[j]++] = entry;
                }
            }
        }
        return sparse;
    }
}
