package org.plectic.balancing.symplectic;

import java.util.Arrays;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.SymplecticScaling;
import org.plectic.linalg.RowKernels;

/**
 * Finds the powers of two in D that nearly minimize the sum of the magnitudes in (D ⊕ D⁻¹)⁻¹H(D ⊕ D⁻¹), one at a time.
 *
 * <p>Beyond Benner and Kressner's algorithm 6, a step must be worth it beside the diagonal entry too. Shrinking what is
 * already small would gain nothing for the eigenvalues, and would spoil the eigenvectors.
 */
final class Equilibration {
    private static final int MOST_SWEEPS = 100;
    private static final double WORTHWHILE = 0.95;

    private final double[][] sizes;
    private final Isolation isolation;
    private final int n;
    private final int[] exponents;
    /** The diagonal of D ⊕ D⁻¹. */
    private final double[] factors;

    Equilibration(double[][] sizes, Isolation isolation) {
        this.sizes = sizes;
        this.isolation = isolation;
        n = sizes.length / 2;
        exponents = new int[n];
        factors = new double[2 * n];
        Arrays.fill(factors, 1);
    }

    int[] exponents(SolveContext context) {
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            context.checkpoint();
            changed = false;
            for (int j = 0; j < n; j++) {
                changed |= !isolation.isIsolated(j) && improve(j);
            }
            changed |= improveAll();
        }
        return exponents;
    }

    private boolean improve(int j) {
        double d = factors[j];
        factors[j] = 0;
        factors[n + j] = 0;
        // Row n + j mirrors column j. Entries beside isolated eigenvalues count too, so that they cannot grow unseen.
        double row = 2 * RowKernels.plain().dot(sizes[j], factors, 0, 2 * n) / d;
        double column = 2 * RowKernels.plain().dot(sizes[n + j], factors, 0, 2 * n) * d;
        var weight = new Weight(sizes[j][n + j] / d / d, row, 4 * sizes[j][j], column, sizes[n + j][j] * d * d);
        int step = weight.bestStep(
                -SymplecticScaling.LARGEST_EXPONENT - exponents[j], SymplecticScaling.LARGEST_EXPONENT - exponents[j]);
        shift(j, step);
        return step != 0;
    }

    /** Trades G against Q by one factor for all of D. Single steps miss that where A is much larger than one of them. */
    private boolean improveAll() {
        if (isolation.count() > 0) {
            return false;
        }
        double g = 0;
        double q = 0;
        double a = 0;
        int largest = 0;
        for (int j = 0; j < n; j++) {
            a += RowKernels.plain().dot(sizes[j], factors, 0, n) / factors[j];
            g += RowKernels.plain().dot(sizes[j], factors, n, 2 * n) / factors[j];
            q += RowKernels.plain().dot(sizes[n + j], factors, 0, n) * factors[j];
            largest = Math.max(largest, Math.abs(exponents[j]));
        }
        int room = SymplecticScaling.LARGEST_EXPONENT - largest;
        int step = new Weight(g, 0, 2 * a, 0, q).bestStep(-room, room);
        for (int j = 0; j < n && step != 0; j++) {
            shift(j, step);
        }
        return step != 0;
    }

    private void shift(int j, int step) {
        exponents[j] += step;
        factors[j] = Math.scalb(1.0, exponents[j]);
        factors[n + j] = 1 / factors[j];
    }

    /** The sum of the entries that a factor f concerns: g/f² + row/f + fixed + column·f + q·f². */
    private record Weight(double g, double row, double fixed, double column, double q) {
        int bestStep(int least, int most) {
            int direction = at(1) < at(0) ? 1 : -1;
            int step = 0;
            while (step + direction >= least && step + direction <= most && isGain(step, step + direction)) {
                step += direction;
            }
            return step;
        }

        private boolean isGain(int from, int to) {
            boolean bounded = fixed > 0 || (g + row > 0 && column + q > 0);
            return bounded && at(to) < WORTHWHILE * at(from);
        }

        private double at(int exponent) {
            double f = Math.scalb(1.0, exponent);
            return (g / f + row) / f + fixed + (q * f + column) * f;
        }
    }
}
