package org.plectic.linalg.poles;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.plectic.linalg.algebra.Mat;

/**
 * Whether zE − A is singular in exact arithmetic, for z = 0 or ±1. Every double is a fraction, so the determinant can be
 * taken modulo a prime. One that is not 0 vanishes modulo both of these with a chance of about 2e-19.
 */
final class ExactSingularity {
    private static final long[] PRIMES = {2_147_483_629L, 2_147_483_587L};

    private final long prime;
    private final Map<Integer, Long> powersOfTwo = new HashMap<>();

    private ExactSingularity(long prime) {
        this.prime = prime;
    }

    static boolean holds(Pencil pencil, double point) {
        Mat ze = pencil.eOrIdentity().times(point);
        return new ExactSingularity(PRIMES[0]).isSingular(ze, pencil.a())
                && new ExactSingularity(PRIMES[1]).isSingular(ze, pencil.a());
    }

    private boolean isSingular(Mat ze, Mat a) {
        int n = a.rows();
        var rows = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = Math.floorMod(residue(ze.get(i, j)) - residue(a.get(i, j)), prime);
            }
        }
        for (int k = 0; k < n; k++) {
            int pivot = k;
            while (pivot < n && rows[pivot][k] == 0) {
                pivot++;
            }
            if (pivot == n) {
                return true;
            }
            long[] row = rows[pivot];
            rows[pivot] = rows[k];
            eliminateBelow(row, rows, k);
        }
        return false;
    }

    private void eliminateBelow(long[] pivotRow, long[][] rows, int k) {
        long inverse = power(pivotRow[k], -1);
        for (int i = k + 1; i < rows.length; i++) {
            long[] row = rows[i];
            long factor = (prime - row[k]) * inverse % prime;
            for (int j = k + 1; factor != 0 && j < row.length; j++) {
                row[j] = (row[j] + factor * pivotRow[j]) % prime;
            }
        }
    }

    private long residue(double x) {
        if (x == 0) {
            return 0;
        }
        int exponent = Math.getExponent(x) - 52;
        long mantissa = (long) Math.scalb(x, -exponent);
        return Math.floorMod(mantissa, prime) * powersOfTwo.computeIfAbsent(exponent, k -> power(2, k)) % prime;
    }

    private long power(long base, int exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
                .longValue();
    }
}
