package org.plectic.testkit;

import static org.plectic.testkit.Realizations.matrix;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;

/**
 * A chain of resistors with a capacitor to the ground at each node. A current enters the first node, and the output is
 * the voltage of the last. All elements are powers of two, so every entry of the model is exact.
 */
final class Ladder {
    /**
     * The diagonal of A adds neighbouring conductances, so their ratio is the condition of the slowest pole. The
     * capacitances may differ freely.
     */
    private static final double CONDUCTANCE_BITS = 16;

    /** No pole is faster or slower than 2^±400. */
    private static final int RATE_BITS = 400;

    private static final int BISECTIONS = 64;

    /** Conductance k joins node k to the one before it, or the first node to the ground. */
    private final double[] conductances;

    private final double[] capacitances;

    private Ladder(double[] conductances, double[] capacitances) {
        this.conductances = conductances;
        this.capacitances = capacitances;
    }

    /** Draws a pattern of elements, and narrows their spread until the poles span no more than the decades. */
    static Ladder draw(Seeded seeded, int nodes, double decades) {
        double[] links = seeded.random().doubles(nodes, -0.5, 0.5).toArray();
        double[] stores = seeded.random().doubles(nodes, -0.5, 0.5).toArray();
        for (int bits = (int) (10 * decades); ; bits--) {
            var ladder =
                    new Ladder(powersOfTwo(links, Math.min(bits / 2.0, CONDUCTANCE_BITS)), powersOfTwo(stores, bits));
            if (bits == 0 || ladder.rate(nodes - 1) <= Math.pow(10, decades) * ladder.rate(0)) {
                return ladder;
            }
        }
    }

    /** Without the path to the ground, the charge stays: one pole is 0. */
    Ladder floating() {
        double[] cut = conductances.clone();
        cut[0] = 0;
        return new Ladder(cut, capacitances);
    }

    KnownModel known(String name, boolean withE) {
        int n = capacitances.length;
        double[] divisors =
                DoubleStream.of(capacitances).map(c -> withE ? 1 : c).toArray();
        StateSpace model = StateSpace.of(
                matrix(n, n, (i, j) -> coupling(i, j) / divisors[i]),
                matrix(n, 1, (i, j) -> i == 0 ? 1 / divisors[0] : 0),
                matrix(1, n, (i, j) -> j == n - 1 ? 1 : 0));
        List<Complex> poles =
                IntStream.range(0, n).mapToObj(k -> Complex.real(-rate(k))).toList();
        return new KnownModel(
                name, withE ? model.withE(Realizations.diagonal(capacitances)) : model, this::transfer, poles);
    }

    private double coupling(int i, int j) {
        if (i == j) {
            return -conductances[i] - (i + 1 < conductances.length ? conductances[i + 1] : 0);
        }
        return Math.abs(i - j) == 1 ? conductances[Math.max(i, j)] : 0;
    }

    /** A product of voltage dividers, each loaded by the admittance of all that lies behind it. */
    private Complex transfer(Complex s) {
        Complex product = Complex.ONE;
        Complex behind = Complex.ZERO;
        for (int k = capacitances.length - 1; k >= 0; k--) {
            Complex load = behind.plus(s.times(capacitances[k]));
            Complex divider =
                    Complex.real(k == 0 ? 1 : conductances[k]).dividedBy(load.plus(Complex.real(conductances[k])));
            product = product.times(divider);
            behind = load.times(divider);
        }
        return product;
    }

    /** The k-th slowest rate of decay, by bisection of its logarithm. */
    private double rate(int k) {
        if (k == 0 && conductances[0] == 0) {
            return 0;
        }
        double low = Math.scalb(1.0, -RATE_BITS);
        double high = Math.scalb(1.0, RATE_BITS);
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(low * high);
            if (countSlowerThan(middle) > k) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * Sturm's count, from the denominators of the dividers at s = −rate. It works on the elements and not on their sums,
     * so that slow and fast rates alike get nearly all their digits.
     */
    private int countSlowerThan(double rate) {
        int count = 0;
        double behind = 0;
        for (int k = capacitances.length - 1; k >= 0; k--) {
            double load = behind - rate * capacitances[k];
            double sum = load + conductances[k];
            double pivot = sum == 0 ? -Math.ulp(load) : sum;
            count += pivot < 0 ? 1 : 0;
            behind = conductances[k] * (load / pivot);
        }
        return count;
    }

    private static double[] powersOfTwo(double[] pattern, double bits) {
        return DoubleStream.of(pattern)
                .map(share -> Math.scalb(1.0, (int) Math.round(share * bits)))
                .toArray();
    }
}
