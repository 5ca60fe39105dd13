package org.plectic.linalg;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;

/** A complex matrix that sums products in twice the working precision (Ogita, Rump and Oishi, 2005). */
public final class DoubleLengthSum {
    private final ZMatrixRMaj sum;
    private final double[] high;
    private final double[] low;

    /** Takes over the matrix that it starts from. */
    public DoubleLengthSum(ZMatrixRMaj start) {
        sum = start;
        high = start.data;
        low = new double[start.getDataLength()];
    }

    /** Adds A·X. */
    public DoubleLengthSum addProduct(DMatrixSparseCSC a, ZMatrixRMaj x) {
        int width = 2 * x.numCols;
        for (int j = 0; j < a.numCols; j++) {
            for (int k = a.col_idx[j]; k < a.col_idx[j + 1]; k++) {
                int row = a.nz_rows[k] * width;
                double entry = a.nz_values[k];
                for (int i = 0; i < width; i++) {
                    add(row + i, entry, x.data[j * width + i]);
                }
            }
        }
        return this;
    }

    /** Adds a multiple of another sum, in its full precision. */
    public DoubleLengthSum addMultiple(Complex factor, DoubleLengthSum other) {
        for (double[] part : new double[][] {other.high, other.low}) {
            for (int i = 0; i < low.length; i += 2) {
                add(i, factor.re(), part[i]);
                add(i, -factor.im(), part[i + 1]);
                add(i + 1, factor.re(), part[i + 1]);
                add(i + 1, factor.im(), part[i]);
            }
        }
        return this;
    }

    /** Ends the sum. */
    public ZMatrixRMaj rounded() {
        for (int i = 0; i < low.length; i++) {
            high[i] += low[i];
        }
        return sum;
    }

    private void add(int i, double a, double b) {
        double product = a * b;
        double total = high[i] + product;
        double part = total - high[i];
        low[i] += Math.fma(a, b, -product) + ((high[i] - (total - part)) + (product - part));
        high[i] = total;
    }
}
