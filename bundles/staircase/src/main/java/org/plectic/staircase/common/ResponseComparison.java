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
    private static final double BUDGET = 2e8;

    private static final int LEAST_POINTS = 8;

    private final Realization given;
    private final double rounding;
    private final List<Pole> poles;
    private final TimeBase time;

    /** For a model with these poles, whose entries have this relative error. */
    public ResponseComparison(Realization given, List<Pole> poles, TimeBase time, double rounding) {
        this.given = given;
        this.rounding = rounding;
        this.poles = poles;
        this.time = time;
    }

    /** The largest difference as a share of what is allowed, with a closer look at the modes that the other lacks. */
    public double mismatch(Realization other, List<Complex> lacking) {
        List<Complex> values = poles.stream().map(Pole::value).toList();
        List<Complex> points = Stream.of(
                        sample(poles.stream()),
                        sample(lacking.stream().map(value -> poles.get(TriangularModel.nearest(values, value)))),
                        Stream.of(Complex.polar(Rounding.powerOfTwoBelow(Sizes.typical(given.a())), ANGLE)))
                .flatMap(some -> some)
                .distinct()
                .toList();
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

    /** At the frequencies of those modes that are off the boundary, the least damped first. */
    private Stream<Complex> sample(Stream<Pole> modes) {
        List<Pole> all = modes.filter(
                        pole -> pole.value().im() >= 0 && !pole.side().touchesBoundary())
                .sorted(Comparator.comparingDouble(pole -> Math.abs(pole.margin())))
                .toList();
        int stride = 1 + (int) (all.size() / Math.max(LEAST_POINTS, BUDGET / Math.pow(given.order(), 3)));
        return IntStream.range(0, all.size())
                .filter(k -> k % stride == 0)
                .mapToObj(k -> pointBeside(all.get(k).value()));
    }

    /** A point of the boundary beside a mode, moved outwards by a fraction of their distance. */
    private Complex pointBeside(Complex mode) {
        if (time.isDiscrete()) {
            return Complex.polar(1 + Math.abs(1 - mode.abs()) / 4, mode.arg());
        }
        double edge = time.nu() * Math.PI / 2;
        return Complex.polar(mode.abs(), edge - Math.min(edge, Math.abs(mode.arg() - edge)) / 4);
    }
}
