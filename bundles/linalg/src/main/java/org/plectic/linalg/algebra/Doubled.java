package org.plectic.linalg.algebra;

import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.zeros;

import org.plectic.linalg.Blocks;

/**
 * A real matrix in twice the working precision, as the sum of two (Ogita, Rump and Oishi, 2005).
 *
 * @param high its leading digits
 * @param low what they leave out
 */
public record Doubled(Mat high, Mat low) {
    /** A matrix that has no more digits. */
    public static Doubled of(Mat exact) {
        return new Doubled(exact, zeros(exact.rows(), exact.columns()));
    }

    /** XY, at a cost that grows with the nonzero entries of X. */
    public static Doubled product(Mat x, Mat y) {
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

    /** This times Y. */
    public Doubled times(Mat y) {
        return product(high, y).plusSmall(low.times(y));
    }

    /** The transpose. */
    public Doubled t() {
        return new Doubled(high.t(), low.t());
    }

    /** A range of columns. */
    public Doubled columns(int from, int to) {
        return new Doubled(high.columns(from, to), low.columns(from, to));
    }

    /** For a term about as small as a rounding of the products that this was summed from. */
    public Doubled plusSmall(Mat term) {
        return new Doubled(high, low.plus(term));
    }

    /** The sum, which may cancel. */
    public Doubled plus(Doubled other) {
        Mat sum = high.plus(other.high);
        Mat part = sum.minus(high);
        Mat lost = high.minus(sum.minus(part)).plus(other.high.minus(part));
        return new Doubled(sum, lost.plus(low).plus(other.low));
    }

    /** In the working precision. */
    public Mat rounded() {
        return high.plus(low);
    }

    /** The difference from a matrix that is close, with the digits that cancellation uncovers. */
    public Mat minus(Mat near) {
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
