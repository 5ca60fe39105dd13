package org.plectic.api.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.plectic.api.matrix.Matrix;

/** The arithmetic with which a problem tests a matrix equation on one vector, at the cost of reading the matrices. */
public final class Vectors {
    private Vectors() {}

    /** A fixed vector without a pattern, of mean square 1, so that ‖Rv‖ estimates the Frobenius norm of R. */
    public static double[] probe(int length) {
        var random = new SplittableRandom(length);
        var v = new double[length];
        for (int i = 0; i < length; i++) {
            double draw = random.nextDouble(-0.9, 0.9);
            v[i] = draw + Math.copySign(0.5, draw);
        }
        return v;
    }

    /** x + y. */
    public static double[] plus(double[] x, double[] y) {
        var sum = new double[x.length];
        Arrays.setAll(sum, i -> x[i] + y[i]);
        return sum;
    }

    /** x − y. */
    public static double[] minus(double[] x, double[] y) {
        var difference = new double[x.length];
        Arrays.setAll(difference, i -> x[i] - y[i]);
        return difference;
    }

    /** ‖x‖ over a scale, and 0 for a zero vector whatever the scale. */
    public static double relativeLength(double[] x, double scale) {
        double length = Matrix.row(x).norm();
        return length == 0 ? 0 : length / scale;
    }
}
