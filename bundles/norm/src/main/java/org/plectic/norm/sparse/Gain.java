package org.plectic.norm.sparse;

import java.util.Optional;
import org.plectic.api.command.Report;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.linalg.Norms;
import org.plectic.linalg.sparse.ResponseSample;
import org.plectic.linalg.sparse.SparseResponse;

/**
 * The gain at a working frequency of a sparse model. Either may be infinite.
 *
 * @param noise how far rounding moves it
 */
record Gain(double frequency, double value, double noise) {
    static final Gain NONE = new Gain(0, -1, 0);

    static Gain of(Optional<ResponseSample> sample, double frequency) {
        return sample.map(at -> new Gain(at.frequency(), at.gain(), at.noise()))
                .orElse(new Gain(frequency, Double.POSITIVE_INFINITY, 0));
    }

    static Gain at(SparseResponse response, double frequency) {
        return of(response.onAxis(frequency), frequency);
    }

    /** The gain at infinity, or at a higher index where the response has settled on the scale of that size. */
    static Gain inTheLimit(SparseResponse response, double size) {
        double infinity = Double.POSITIVE_INFINITY;
        if (response.hasIndexOne()) {
            return new Gain(infinity, Norms.spectral(response.split().d().dense()), 0);
        }
        SparseResponse.Tail tail = response.tail(size);
        return tail.improper() ? new Gain(infinity, infinity, 0) : of(Optional.of(tail.last()), infinity);
    }

    /** The noise relative to the gain; 1 where the gain is nothing but noise. */
    double rounding() {
        return noise == 0 ? 0 : noise / Math.max(noise, value);
    }

    /** The least level above this gain that a sweep can tell from it. */
    double levelAbove(double tolerance) {
        return Math.max(value + Math.max(tolerance * value, 4 * noise), 1e-150);
    }

    Gain max(Gain other) {
        return other.value > value ? other : this;
    }

    /** The peak that this gain is, with that upper bound, which may be infinite. */
    Peak toPeak(double upper, PeakGain problem, SparseResponse response) {
        double given = Math.max(problem.band().from(), Math.min(problem.band().to(), response.given(frequency)));
        if (Double.isFinite(value)) {
            return Peak.between(value, value, upper, given).withRounding(rounding());
        }
        return Double.isFinite(frequency)
                ? Peak.infinite(
                        Peak.Cause.BOUNDARY_POLE,
                        given,
                        "a pole lies on the stability boundary, at " + Report.number(given) + " rad/s")
                : Peak.infinite(Peak.Cause.IMPROPER, given, "the gain grows without bound with the frequency");
    }
}
