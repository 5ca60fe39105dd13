package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.zeros;

import org.plectic.linalg.Blocks;
import org.plectic.linalg.algebra.Mat;

/**
 * A real matrix in twice the working precision, as the sum of two (Ogita, Rump and Oishi, 2005).
 *
 * @param high its leading digits
 * @param low what they leave out
 */
record Doubled(Mat high, Mat low) {
    static Doubled of(Mat exact) {
        return new Doubled(exact, zeros(exact.rows(), exact.columns()));
    }

    static Doubled product(Mat x, Mat y) {
        double[][] rowsOfY = Blocks.toRows(y.toReal());
        var high = new double[x.rows()][y.columns()];
        var low = new double[x.rows()][y.columns()];
        for (int i = 0; i < high.length; i++) {
            for (int k = 0; k < rowsOfY.length; k++) {
                if (x.get(i, k) != 0) {
                    addMultiple(x.get(i, k), rowsOfY[k], high[i], low[i]);
                }
            }
        }
        return new Doubled(
                filled(x.rows(), y.columns(), (i, j) -> high[i][j]),
                filled(x.rows(), y.columns(), (i, j) -> low[i][j]));
    }

    Doubled times(Mat y) {
        return product(high, y).plusSmall(low.times(y));
    }

    Doubled t() {
        return new Doubled(high.t(), low.t());
    }

    Doubled columns(int from, int to) {
        return new Doubled(high.columns(from, to), low.columns(from, to));
    }

    /** For a term about as small as a rounding of the products that this was summed from. */
    Doubled plusSmall(Mat term) {
        return new Doubled(high, low.plus(term));
    }

    Mat rounded() {
        return high.plus(low);
    }

    /** The difference from a matrix that is close, with the digits that cancellation uncovers. */
    Mat minus(Mat near) {
        return high.minus(near).plus(low);
    }

    private static void addMultiple(double factor, double[] row, double[] high, double[] low) {
        for (int j = 0; j < row.length; j++) {
            double product = factor * row[j];
            double sum = high[j] + product;
            double part = sum - high[j];
            low[j] += Math.fma(factor, row[j], -product) + ((high[j] - (sum - part)) + (product - part));
            high[j] = sum;
        }
    }
}
