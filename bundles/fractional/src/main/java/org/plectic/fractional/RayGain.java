package org.plectic.fractional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;

/** The gain of a standard fractional model along the ray (jω)^ν, within a band, as a function of the radius ω^ν. */
final class RayGain {
    /** An eigenvalue this close to the ray in angle is likely a crossing. That only steers the search. */
    private static final double LIKELY_CROSSING = 1e-6;

    private final StateSpace model;
    private final List<Complex> poles;
    private final Band band;
    private final double from;
    private final double to;
    private final FrequencyResponse response;
    private final SolveContext context;

    RayGain(StateSpace model, List<Complex> poles, Band band, SolveContext context) {
        this.model = model;
        this.poles = poles;
        this.band = band;
        this.from = Math.pow(band.from(), model.time().nu());
        this.to = Math.pow(band.to(), model.time().nu());
        this.response = FrequencyResponse.of(model);
        this.context = context;
    }

    StateSpace model() {
        return model;
    }

    /** The best gain at the ends of the band and beside the poles. It is 0 only if the model's response is. */
    Sample bestAtResonances() {
        double angle = Fractional.angle(model);
        Sample best = best(DoubleStream.concat(
                DoubleStream.of(from, to),
                poles.stream()
                        .filter(pole -> pole.im() >= 0)
                        .flatMapToDouble(
                                pole -> DoubleStream.of(pole.abs(), pole.abs() * Math.cos(pole.arg() - angle)))));
        if (best.gain() > 0) {
            return best;
        }
        // A rational function of degree n that is not zero has at most n zeros.
        int count = model.states() + 1;
        double width = Math.min(to - from, from + Math.max(model.a().norm(), Double.MIN_NORMAL));
        return best(IntStream.rangeClosed(1, count).mapToDouble(k -> from + width * k / count));
    }

    /**
     * The best gain at and between the places where a singular value may cross a level. If the gain exceeds the level
     * anywhere, it does so at one of these. No threshold decides that: every eigenvalue of H_γ counts as such a place.
     */
    Sample bestBetweenCrossings(double level) {
        List<Complex> eigenvalues = new LevelMatrix(model, level).turnedEigenvalues();
        double[] all = inBand(eigenvalues.stream());
        double[] likely = inBand(eigenvalues.stream().filter(each -> Math.abs(each.arg()) < LIKELY_CROSSING));
        return best(
                Stream.of(Arrays.stream(all), midpoints(all), midpoints(likely)).flatMapToDouble(radii -> radii));
    }

    /** The frequency of a sample in rad/s. */
    double frequency(Sample sample) {
        double frequency = Math.pow(sample.radius(), 1 / model.time().nu());
        boolean interior = sample.radius() > 0 && Double.isFinite(sample.radius());
        if (interior && !(frequency >= Double.MIN_NORMAL && Double.isFinite(frequency))) {
            throw new NotConvergedException("The gain peaks at a frequency beyond the range of double precision.");
        }
        return Math.max(band.from(), Math.min(band.to(), frequency));
    }

    private double[] inBand(Stream<Complex> eigenvalues) {
        DoubleStream inside = eigenvalues.mapToDouble(Complex::re).filter(radius -> from < radius && radius < to);
        return DoubleStream.concat(DoubleStream.of(from, to), inside)
                .sorted()
                .distinct()
                .toArray();
    }

    private static DoubleStream midpoints(double[] radii) {
        return IntStream.range(1, radii.length).mapToDouble(k -> midpoint(radii[k - 1], radii[k]));
    }

    private static double midpoint(double low, double high) {
        if (Double.isInfinite(high)) {
            return 2 * low;
        }
        return low == 0 ? high / 2 : Math.sqrt(low) * Math.sqrt(high);
    }

    private Sample best(DoubleStream radii) {
        return radii.filter(radius -> from <= radius && radius <= to)
                .distinct()
                .mapToObj(this::at)
                .reduce(Sample::orHigher)
                .orElseThrow();
    }

    private Sample at(double radius) {
        context.checkpoint();
        double gain = Double.isInfinite(radius)
                ? Mat.of(model.d()).spectralNorm()
                : response.gain(Complex.polar(radius, Fractional.angle(model)));
        if (!Double.isFinite(gain)) {
            throw new NotConvergedException("The gain overflows, or a pole lies where it was evaluated.");
        }
        return new Sample(radius, gain);
    }
}
