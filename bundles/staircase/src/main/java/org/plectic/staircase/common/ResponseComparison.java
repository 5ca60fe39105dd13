package org.plectic.staircase.common;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Pole;

/**
 * Compares a model's response with that of what it was turned into. A rank decision is relative to the norms of the matrices, and so
 * can drop a mode that matters in a stiff or graded model.
 */
public final class ResponseComparison {
    private static final double AGREEMENT = 1e-7;

    /** An error this far below the largest response is none. */
    private static final double FLOOR = 1e-12;

    /** Off the real axis, and far from the angles that people give to poles. */
    private static final double ANGLE = 1.1;

    /** Each point costs two factorizations. Of a large model's, only so many over n³ are taken, evenly spread. */
    private static final double BUDGET = 1e9;

    private static final int LEAST_POINTS = 12;

    private final Realization given;
    private final double rounding;
    private final List<Complex> points;

    /** For a model with these poles, whose entries have this relative error. */
    public ResponseComparison(Realization given, List<Pole> poles, TimeBase time, double rounding) {
        this.given = given;
        this.rounding = rounding;
        List<Complex> all = poles.stream()
                .filter(pole -> pole.value().im() >= 0 && !pole.side().touchesBoundary())
                .sorted(Comparator.comparingDouble(pole -> Math.abs(pole.margin())))
                .map(pole -> pointBeside(pole.value(), time))
                .toList();
        int stride = 1 + (int) (all.size() / Math.max(LEAST_POINTS, BUDGET / Math.pow(given.order(), 3)));
        points = Stream.concat(
                        IntStream.range(0, all.size())
                                .filter(k -> k % stride == 0)
                                .mapToObj(all::get),
                        Stream.of(Complex.polar(Rounding.powerOfTwoBelow(Sizes.typical(given.a())), ANGLE)))
                .toList();
    }

    /** The largest difference at the frequencies of the modes off the boundary, as a share of what is allowed there. */
    public double mismatch(Realization other) {
        var errors = new double[points.size()];
        var allowed = new double[points.size()];
        double peak = 0;
        for (int k = 0; k < errors.length; k++) {
            Optional<EntrywiseResponse> response = EntrywiseResponse.at(points.get(k), given, rounding);
            if (response.isPresent()) {
                EntrywiseResponse g = response.get();
                errors[k] = EntrywiseResponse.at(points.get(k), other, 0)
                        .map(found -> found.value().minus(g.value()).norm())
                        .orElse(Double.POSITIVE_INFINITY);
                allowed[k] = AGREEMENT * g.value().norm() + g.error().norm();
                peak = g.error().norm() < g.value().norm()
                        ? Math.max(peak, g.value().norm())
                        : peak;
            }
        }
        double floor = FLOOR * peak + Double.MIN_NORMAL;
        return IntStream.range(0, errors.length)
                .mapToDouble(k -> errors[k] / (allowed[k] + floor))
                .max()
                .orElse(0);
    }

    /** A point of the boundary beside a mode, moved outwards by a fraction of their distance. */
    private static Complex pointBeside(Complex mode, TimeBase time) {
        if (time.isDiscrete()) {
            return Complex.polar(1 + Math.abs(1 - mode.abs()) / 4, mode.arg());
        }
        double edge = time.nu() * Math.PI / 2;
        return Complex.polar(mode.abs(), edge - Math.min(edge, Math.abs(mode.arg() - edge)) / 4);
    }
}
