package org.plectic.staircase.minimal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.Pole;
import org.plectic.staircase.common.Clusters;
import org.plectic.staircase.common.EntrywiseResponse;

/**
 * Shows which modes are poles of the transfer function, however weak they are beside the norms of B and C.
 *
 * <p>The modes of a cascade or a ladder can be reached by 1e-40 and still be fixed by its entries. Close to a pole λ of
 * order k, an entry g of G grows as (s − λ)⁻ᵏ, so that k = −(s − λ)g′/g. If rounding the entries hardly changes g there,
 * no rounding can hide those k modes. The test proves nothing where it fails.
 */
final class VisiblePoles {
    /** The distances from λ that are tried, as the most that all other poles may add to k. */
    private static final double[] NEARNESS = {1e-2, 1e-5};

    /** The share by which g may be uncertain, and by which a multiple pole may be scattered beside s − λ. */
    private static final double UNCERTAINTY = 0.05;

    /** How near an integer k must come. */
    private static final double SLACK = 0.2;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    /** The sum of n³ over all factorizations: enough for each mode of a model of order 600. */
    private static final double BUDGET = 2e11;

    /** From this order on, a full A is not worth the cost: its entries seldom fix more than its norm does. */
    private static final int LARGE = 60;

    private final Realization model;
    private final @Nullable Mat e;
    private final List<Pole> poles;
    private final Clusters groups;
    private final double rounding;
    private final SolveContext context;
    private final int[] counts;
    private double budget;

    /** For a model whose entries have this relative error. An infinite one shows nothing. */
    VisiblePoles(Realization model, @Nullable Mat e, List<Pole> poles, double rounding, SolveContext context) {
        this.model = model;
        this.e = e;
        this.poles = poles;
        this.rounding = rounding;
        this.context = context;
        groups = Clusters.ofEqual(poles, model.a().norm());
        counts = new int[groups.count()];
        Arrays.fill(counts, -1);
        int n = model.order();
        boolean full = n > LARGE && model.a().toMatrix().nonZeros() > 0.9 * n * n;
        budget = full || Double.isInfinite(rounding) ? 0 : BUDGET;
    }

    /** Whether the model is small or sparse enough for a factorization at each mode. */
    boolean isAffordable() {
        return budget > 0;
    }

    /** Whether this mode, and each that equals it, is shown to be a pole. */
    boolean contains(int mode) {
        int group = groups.of(mode);
        return countIn(group) == groups.members(group).length;
    }

    /** How many of these modes, and of those that equal them, are shown to be poles. */
    int countAmong(IntStream modes) {
        return modes.map(groups::of).distinct().map(this::countIn).sum();
    }

    private int countIn(int group) {
        if (counts[group] < 0) {
            boolean complex = groups.isComplex(group);
            int[] near = Arrays.stream(groups.members(group))
                    .filter(k -> !complex || poles.get(k).value().im() > 0)
                    .toArray();
            counts[group] = (complex ? 2 : 1) * orderAt(near);
        }
        return counts[group];
    }

    private int orderAt(int[] near) {
        List<Complex> values =
                Arrays.stream(near).mapToObj(k -> poles.get(k).value()).toList();
        Complex centre = values.stream().reduce(Complex.ZERO, Complex::plus).times(1.0 / near.length);
        double scatter = values.stream()
                .mapToDouble(value -> value.minus(centre).abs())
                .max()
                .orElse(0);
        double crowding = IntStream.range(0, poles.size())
                .filter(k -> Arrays.binarySearch(near, k) < 0)
                .mapToDouble(k -> 1 / poles.get(k).value().minus(centre).abs())
                .sum();
        int order = 0;
        for (double nearness : NEARNESS) {
            double distance = nearness / crowding;
            if (order < near.length && budget > 0 && scatter < UNCERTAINTY * distance && Double.isFinite(distance)) {
                context.checkpoint();
                budget -= Math.pow(model.order(), 3);
                Complex step = Complex.polar(distance, ANGLE);
                int found = EntrywiseResponse.at(centre.plus(step), model, e, rounding)
                        .map(response -> order(response, step))
                        .orElse(0);
                order = Math.max(order, Math.min(found, near.length));
            }
        }
        return order;
    }

    /** The highest order in an entry of G, or in its determinant, which counts equal poles of separate channels. */
    private static int order(EntrywiseResponse g, Complex step) {
        int order = 0;
        for (int i = 0; i < g.value().rows(); i++) {
            for (int j = 0; j < g.value().columns(); j++) {
                Complex entry = g.value().entry(i, j);
                if (g.error().get(i, j) < UNCERTAINTY * entry.abs()) {
                    order = Math.max(order, order(g.slope().entry(i, j).dividedBy(entry), step));
                }
            }
        }
        int size = g.value().rows();
        if (size < 2 || size != g.value().columns() || g.value().lu().isSingular()) {
            return order;
        }
        Mat inverse = g.value().inverse();
        boolean certain = trace(inverse.abs().times(g.error())).re() < UNCERTAINTY;
        return certain ? Math.max(order, order(trace(inverse.times(g.slope())), step)) : order;
    }

    private static int order(Complex logarithmicSlope, Complex step) {
        Complex k = logarithmicSlope.times(step).times(-1);
        double whole = Math.rint(k.re());
        return k.minus(Complex.real(whole)).abs() < SLACK ? (int) whole : 0;
    }

    private static Complex trace(Mat x) {
        return IntStream.range(0, x.rows()).mapToObj(i -> x.entry(i, i)).reduce(Complex.ZERO, Complex::plus);
    }
}
