package org.plectic.norm;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/** The two equations of a model at a computed state, summed in twice the working precision (Ogita, Rump and Oishi, 2005). */
final class Residuals {
    private final double[] high;
    private final double[] low;

    private Residuals(int columns) {
        high = new double[2 * columns];
        low = new double[2 * columns];
    }

    /** B − (sE − A)X. */
    static ZMatrixRMaj ofState(StateSpace model, Complex s, ZMatrixRMaj x) {
        var result = new ZMatrixRMaj(x.numRows, x.numCols);
        var sum = new Residuals(x.numCols);
        var ex = new Residuals(x.numCols);
        DMatrixSparseCSC aRows = rowsIfSparse(model.a());
        for (int i = 0; i < x.numRows; i++) {
            sum.start(model.b(), i);
            if (aRows == null) {
                sum.addProduct(model.a(), i, x);
            } else {
                for (int k = aRows.col_idx[i]; k < aRows.col_idx[i + 1]; k++) {
                    sum.addRow(aRows.nz_values[k], x, aRows.nz_rows[k]);
                }
            }
            ex.clear();
            if (model.isDescriptor()) {
                ex.addProduct(model.eOrIdentity(), i, x);
            } else {
                ex.addRow(1, x, i);
            }
            sum.subtract(s, ex.high);
            sum.subtract(s, ex.low);
            sum.store(result, i);
        }
        return result;
    }

    /** CX + D. */
    static ZMatrixRMaj output(StateSpace model, ZMatrixRMaj x) {
        var result = new ZMatrixRMaj(model.outputs(), x.numCols);
        var sum = new Residuals(x.numCols);
        for (int i = 0; i < model.outputs(); i++) {
            sum.start(model.d(), i);
            sum.addProduct(model.c(), i, x);
            sum.store(result, i);
        }
        return result;
    }

    private static @Nullable DMatrixSparseCSC rowsIfSparse(Matrix a) {
        return a.isSparse() ? a.transpose().sparse() : null;
    }

    private void clear() {
        Arrays.fill(high, 0);
        Arrays.fill(low, 0);
    }

    private void start(Matrix constant, int row) {
        clear();
        for (int j = 0; j < constant.columns(); j++) {
            high[2 * j] = constant.get(row, j);
        }
    }

    private void addProduct(Matrix a, int row, ZMatrixRMaj x) {
        for (int k = 0; k < x.numRows; k++) {
            double entry = a.get(row, k);
            if (entry != 0) {
                addRow(entry, x, k);
            }
        }
    }

    private void addRow(double factor, ZMatrixRMaj x, int row) {
        for (int j = 0; j < high.length; j++) {
            add(j, factor, x.data[row * high.length + j]);
        }
    }

    private void subtract(Complex s, double[] row) {
        for (int j = 0; j < row.length; j += 2) {
            add(j, -s.re(), row[j]);
            add(j, s.im(), row[j + 1]);
            add(j + 1, -s.re(), row[j + 1]);
            add(j + 1, -s.im(), row[j]);
        }
    }

    private void add(int j, double a, double b) {
        double product = a * b;
        double sum = high[j] + product;
        double part = sum - high[j];
        low[j] += Math.fma(a, b, -product) + ((high[j] - (sum - part)) + (product - part));
        high[j] = sum;
    }

    private void store(ZMatrixRMaj target, int row) {
        for (int j = 0; j < high.length; j++) {
            target.data[row * high.length + j] = high[j] + low[j];
        }
    }
}
