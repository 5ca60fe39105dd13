package org.plectic.balancing.pencil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the exponents of the scaling factors by one of the strategies. */
final class ScalingSearch {
    private static final double[] THRESHOLDS = {
        0, 1e-32, 1e-24, 1e-20, 1e-16, 1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2
    };

    /** The growth of the norms that a guarded strategy tolerates, in bits. */
    private static final double NORM_GROWTH = 3;

    private final Magnitudes n;
    private final Magnitudes m;
    private final int[] none;

    ScalingSearch(Magnitudes n, Magnitudes m) {
        none = new int[n.order()];
        // Beside a zero matrix, the other is scaled for its own sake.
        this.n = isZero(n) ? m : n;
        this.m = isZero(m) ? n : m;
    }

    private static boolean isZero(Magnitudes matrix) {
        return matrix.countAbove(Double.NEGATIVE_INFINITY) == 0;
    }

    /** The spread of a scaling is the ratio of its largest factor to its smallest. */
    int[] exponents(Strategy strategy, double threshold, double spreadLimit) {
        if (isZero(n)) {
            return none;
        }
        return switch (strategy) {
            case AUTOMATIC -> new AutomaticScaling(n, m).exponents();
            case NONE -> none;
            case THRESHOLD -> fit(threshold);
            case NORM_RATIO -> least(this::normRatio);
            case NORM_PRODUCT -> least(this::normProduct);
            case GUARDED_NORM_RATIO ->
                unless(least(this::normRatio), x -> spread(x) > spreadLimit && size(x) > NORM_GROWTH + size(none));
            case GUARDED_NORM_PRODUCT -> unless(least(this::normProduct), x -> spread(x) > spreadLimit);
            case BOUNDED_SPREAD ->
                fits().filter(x -> spread(x) <= spreadLimit).findFirst().orElse(none);
        };
    }

    private int[] fit(double fraction) {
        double threshold = Magnitudes.log2(fraction) + size(none);
        return new LogarithmicFit(n.order())
                .add(n, threshold, 0, 1)
                .add(m, threshold, 0, 1)
                .exponents();
    }

    private Stream<int[]> fits() {
        return Arrays.stream(THRESHOLDS).mapToObj(this::fit);
    }

    private int[] least(ToDoubleFunction<int[]> measure) {
        return fits().min(Comparator.comparingDouble(measure)).orElse(none);
    }

    private int[] unless(int[] exponents, Predicate<int[]> harmful) {
        return harmful.test(exponents) ? none : exponents;
    }

    private double normRatio(int[] x) {
        return Math.abs(n.logOfOneNorm(x) - m.logOfOneNorm(x));
    }

    private double normProduct(int[] x) {
        return n.logOfOneNorm(x) + m.logOfOneNorm(x);
    }

    private double size(int[] x) {
        return Math.max(n.logOfOneNorm(x), m.logOfOneNorm(x));
    }

    private static double spread(int[] x) {
        IntSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        return Math.scalb(1.0, range.getMax() - range.getMin());
    }
}
