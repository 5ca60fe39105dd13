package org.plectic.response;

import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;

/** The matrix exponential by scaling, a diagonal Padé approximant and squaring. */
final class Exponential {
    /** At a norm of 1/2, this degree is exact to working precision. */
    private static final int DEGREE = 7;

    private Exponential() {}

    /** The squarings work on exp(A) − I, which keeps the digits of the slow modes of a stiff matrix. */
    static DMatrixRMaj of(DMatrixRMaj a) {
        int squarings = Math.max(0, Math.getExponent(Norms.oneNorm(a)) + 2);
        DMatrixRMaj x = scaled(Math.scalb(1.0, -squarings), a);
        DMatrixRMaj power = identity(a.numRows);
        DMatrixRMaj even = power;
        DMatrixRMaj odd = Dense.zeros(a.numRows, a.numRows);
        double coefficient = 1;
        for (int k = 1; k <= DEGREE; k++) {
            coefficient *= (DEGREE - k + 1.0) / (k * (2.0 * DEGREE - k + 1));
            power = times(power, x);
            if (k % 2 == 0) {
                even = combination(1, even, coefficient, power);
            } else {
                odd = combination(1, odd, coefficient, power);
            }
        }
        DMatrixRMaj change = Lu.of(Dense.minus(even, odd)).solve(scaled(2, odd));
        for (int k = 0; k < squarings; k++) {
            change = combination(2, change, 1, times(change, change));
        }
        return Dense.shifted(change, 1);
    }
}
