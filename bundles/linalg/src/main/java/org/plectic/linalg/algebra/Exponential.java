package org.plectic.linalg.algebra;

/** The matrix exponential by scaling, a diagonal Padé approximant and squaring. */
final class Exponential {
    /** At a norm of 1/2, this degree is exact to working precision. */
    private static final int DEGREE = 7;

    private Exponential() {}

    /** The squarings work on exp(A) − I, which keeps the digits of the slow modes of a stiff matrix. */
    static Mat of(Mat a) {
        int n = Cells.orderOf(a);
        int squarings = Math.max(0, Math.getExponent(a.oneNorm()) + 2);
        Mat x = a.times(Math.scalb(1.0, -squarings));
        Mat power = Mats.eye(n);
        Mat even = power;
        Mat odd = Mats.zeros(n, n);
        double coefficient = 1;
        for (int k = 1; k <= DEGREE; k++) {
            coefficient *= (DEGREE - k + 1.0) / (k * (2.0 * DEGREE - k + 1));
            power = power.times(x);
            if (k % 2 == 0) {
                even = even.plus(power.times(coefficient));
            } else {
                odd = odd.plus(power.times(coefficient));
            }
        }
        Mat change = even.minus(odd).solve(odd.times(2));
        for (int k = 0; k < squarings; k++) {
            change = change.times(2).plus(change.times(change));
        }
        return change.shifted(1);
    }
}
