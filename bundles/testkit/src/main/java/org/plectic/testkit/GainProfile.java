package org.plectic.testkit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;

/**
 * The norms of a gain that is given as a formula. Each step of the grid is a small share of the distance to the nearest
 * pole, so no peak is too narrow for it. No pole may lie on the boundary, and in continuous time the gain must fall off
 * beyond the fastest pole.
 */
final class GainProfile {
    /** How far beyond the fastest pole the grid ends. From there on the gain is nearly a power of the frequency. */
    private static final double REACH = 64;

    /** A maximum that stands no higher above its neighbours is the rounding of a flat gain. */
    private static final double FLAT = 1e-13;

    /** Gauss and Legendre's rule of five points on [−1, 1]. */
    private static final double[] NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 128.0 / 225, 0.47862867049936647, 0.23692688505618908
    };

    private final DoubleUnaryOperator gain;
    private final TimeBase time;
    private final double[] grid;

    GainProfile(DoubleUnaryOperator gain, List<Complex> poles, TimeBase time) {
        this.gain = gain;
        this.time = time;
        this.grid = grid(poles, time);
    }

    /** The largest gain. */
    double peak() {
        double[] gains = DoubleStream.of(grid).map(gain).toArray();
        double best = 0;
        for (int k = 0; k < grid.length; k++) {
            int before = Math.max(k - 1, 0);
            int after = Math.min(k + 1, grid.length - 1);
            best = Math.max(best, gains[k]);
            if (gains[k] >= Math.max(gains[before], gains[after])
                    && gains[k] > Math.min(gains[before], gains[after]) * (1 + FLAT)) {
                best = Math.max(best, Oracle.maximum(gain, grid[before], grid[after]));
            }
        }
        return best;
    }

    /** The L2 norm, by Parseval's integral. The gain is squared in units of its peak, so that nothing overflows. */
    double rootEnergy(double peak) {
        DoubleUnaryOperator power = frequency -> Math.pow(gain.applyAsDouble(frequency) / peak, 2);
        double energy = 0;
        for (int k = 1; k < grid.length; k++) {
            energy += integral(power, grid[k - 1], grid[k]);
        }
        double end = grid[grid.length - 1];
        if (time.isDiscrete()) {
            return peak * Math.sqrt(energy / end);
        }
        double tail = integral(u -> power.applyAsDouble(end / u) * end / (u * u), 0, 1);
        return peak * Math.sqrt((energy + tail) / Math.PI);
    }

    private static double[] grid(List<Complex> poles, TimeBase time) {
        double end = time.isDiscrete()
                ? time.highestFrequency()
                : REACH * poles.stream().mapToDouble(Complex::abs).max().orElseThrow();
        // Even if all poles coincide, the gain changes by less than a factor of e in a step.
        double share = 1 / ((8 + poles.size()) * (time.isDiscrete() ? time.period() : 1));
        var grid = DoubleStream.builder();
        for (double frequency = 0; frequency < end; frequency += share * distance(time.point(frequency), poles)) {
            grid.add(frequency);
        }
        return grid.add(end).build().toArray();
    }

    private static double distance(Complex point, List<Complex> poles) {
        double least = Double.POSITIVE_INFINITY;
        for (Complex pole : poles) {
            least = Math.min(least, Math.max(Math.abs(point.re() - pole.re()), Math.abs(point.im() - pole.im())));
        }
        return least;
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        double radius = (to - from) / 2;
        double sum = 0;
        for (int k = 0; k < NODES.length; k++) {
            sum += WEIGHTS[k] * function.applyAsDouble(from + radius * (1 + NODES[k]));
        }
        return radius * sum;
    }
}
