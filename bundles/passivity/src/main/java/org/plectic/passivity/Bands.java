package org.plectic.passivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Band;
import org.plectic.api.passivity.Violation;

/**
 * Finds the bands in which the shortage is positive. Its sign can change only at a frequency of the {@link CrossingPencil},
 * so one sample between each two of them settles it. The ends are then refined on the response itself.
 *
 * <p>A shortage that rounding can explain is no violation.
 */
final class Bands {
    private record Sample(double frequency, double value, double noise) {
        boolean violates() {
            return value > noise;
        }
    }

    /** This far from all poles the response has settled into its asymptote. */
    private static final double FAR = 1e3;

    /** A backstop for eigenvalues that a stiff model leaves inaccurate: so many more samples in each decade. */
    private static final int GRID = 6;

    /** Where the noise is above this fraction of the response, a sample without a clear sign says nothing. */
    private static final double USELESS_NOISE = 1e-4;

    /** Where a shortage above this fraction of the response is put down to rounding, the user should know. */
    private static final double NOTABLE = 1e-8;

    /** Fewer doubtful samples than this are those at a zero of the response. */
    private static final int FEW = 4;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final int MOST_CLIMBING_STEPS = 40;
    private static final int MOST_BISECTIONS = 1200;

    private final Shortage shortage;
    private final SolveContext context;
    private final double end;
    private final double slow;
    private final double fast;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Sample> peaks = new ArrayList<>();

    Bands(Shortage shortage, Parts parts, double[] crossings, SolveContext context) {
        this.shortage = shortage;
        this.context = context;
        TimeBase time = shortage.model.time();
        end = time.highestFrequency();
        List<Complex> modes = parts.poles.stream()
                .map(p -> time.isDiscrete()
                        ? new Complex(Math.log(Math.max(p.abs(), 0.1)), p.arg()).times(1 / time.period())
                        : p)
                .toList();
        double[] speeds = modes.stream()
                .mapToDouble(Complex::abs)
                .filter(speed -> speed > 0)
                .sorted()
                .toArray();
        slow = (speeds.length == 0 ? Math.min(1, end) : speeds[0]) / FAR;
        fast = time.isDiscrete() ? end * (1 - 1 / FAR) : (speeds.length == 0 ? 1 : speeds[speeds.length - 1]) * FAR;
        double[] marks = Stream.of(
                        DoubleStream.of(0, end),
                        Arrays.stream(crossings),
                        modes.stream().mapToDouble(mode -> Math.abs(mode.im())),
                        DoubleStream.iterate(slow, f -> f < fast, f -> f * Math.pow(10, 2.0 / GRID)))
                .flatMapToDouble(stream -> stream)
                .filter(frequency -> frequency <= end && (parts.hasLimit || Double.isFinite(frequency)))
                .sorted()
                .distinct()
                .toArray();
        for (int i = 0; i < marks.length; i++) {
            add(marks[i]);
            if (i + 1 < marks.length) {
                add(between(marks[i], marks[i + 1]));
            }
        }
        climbToPeaks();
    }

    /** The frequencies of the local maxima of the shortage that are violations. */
    double[] peakFrequencies() {
        return peaks.stream()
                .filter(Sample::violates)
                .mapToDouble(Sample::frequency)
                .toArray();
    }

    List<Violation> violations() {
        List<Sample> telling = samples.stream().filter(this::tells).toList();
        var violations = new ArrayList<Violation>();
        int first = 0;
        while (first < telling.size()) {
            int next = first;
            while (next < telling.size() && telling.get(next).violates()) {
                next++;
            }
            if (next > first) {
                double from = first == 0 ? 0 : edge(telling, first, -1);
                double to = next == telling.size() ? end : edge(telling, next - 1, 1);
                Sample worst = Collections.max(telling.subList(first, next), Comparator.comparingDouble(Sample::value));
                violations.add(new Violation(new Band(from, to), worst.frequency(), worst.value()));
            }
            first = next + 1;
        }
        return violations;
    }

    /** A sentence on where rounding leaves the sign of the shortage open, if that could matter. */
    Optional<String> doubt() {
        List<Sample> open = samples.stream()
                .filter(sample -> Math.abs(sample.value()) <= sample.noise())
                .filter(sample -> sample.value() > NOTABLE * size(sample))
                .filter(sample -> sample.frequency() > slow && sample.frequency() < fast)
                .toList();
        if (open.size() < FEW) {
            return Optional.empty();
        }
        double largest = open.stream().mapToDouble(Sample::value).max().orElseThrow();
        return Optional.of("Between " + Report.number(open.get(0).frequency()) + " and "
                + Report.number(open.get(open.size() - 1).frequency()) + " rad/s the model falls short by up to "
                + Report.digits(largest, 2) + ", which rounding can explain. The bands are not reliable there.");
    }

    private void add(double frequency) {
        context.checkpoint();
        double value = shortage.at(frequency);
        if (!Double.isNaN(value)) {
            samples.add(sample(frequency, value));
        }
    }

    /** The noise is of interest only where it could account for the value. */
    private Sample sample(double frequency, double value) {
        boolean clearlyPassive =
                value < -USELESS_NOISE * shortage.response(frequency).norm();
        return new Sample(frequency, value, clearlyPassive ? 0 : shortage.noise(frequency));
    }

    private double size(Sample sample) {
        return shortage.response(sample.frequency()).norm();
    }

    /** A value within the noise separates two bands, but not where the response merely fades or is drowned. */
    private boolean tells(Sample sample) {
        return Math.abs(sample.value()) > sample.noise()
                || (sample.frequency() > slow
                        && sample.frequency() < fast
                        && sample.noise() < USELESS_NOISE * size(sample));
    }

    /** Refines each local maximum that is positive, or could be. */
    private void climbToPeaks() {
        for (int i = 0; i < samples.size(); i++) {
            Sample top = samples.get(i);
            Sample left = samples.get(Math.max(0, i - 1));
            Sample right = samples.get(Math.min(samples.size() - 1, i + 1));
            double drop = top.value() - Math.min(left.value(), right.value());
            if (top.value() >= Math.max(left.value(), right.value()) && top.value() + drop > top.noise()) {
                boolean inside = i > 0 && i + 1 < samples.size() && Double.isFinite(right.frequency());
                peaks.add(inside ? climb(left.frequency(), top, right.frequency()) : top);
            }
        }
        samples.addAll(peaks);
        samples.sort(Comparator.comparingDouble(Sample::frequency));
    }

    /** Golden-section search from a bracket. */
    private Sample climb(double from, Sample start, double to) {
        double low = from;
        double high = to;
        double best = start.frequency();
        double value = start.value();
        for (int step = 0; step < MOST_CLIMBING_STEPS; step++) {
            context.checkpoint();
            double trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
            double found = shortage.at(trial);
            double loser = found > value ? best : trial;
            best = found > value ? trial : best;
            value = found > value ? found : value;
            low = loser < best ? loser : low;
            high = loser > best ? loser : high;
        }
        return sample(best, value);
    }

    /** Bisects outwards from a band's last sample down to neighbouring numbers, and returns the outer one. */
    private double edge(List<Sample> telling, int last, int direction) {
        Optional<Sample> passive = IntStream.iterate(
                        last + direction, i -> i >= 0 && i < telling.size(), i -> i + direction)
                .mapToObj(telling::get)
                .takeWhile(sample -> !sample.violates())
                .filter(sample -> sample.value() < -sample.noise())
                .findFirst();
        // Beside a band, the shortage of a partly lossless model is zero throughout, and its sign is noise.
        boolean flat = passive.isEmpty();
        double in = telling.get(last).frequency();
        double out = passive.orElse(telling.get(last + direction)).frequency();
        for (int step = 0; step < MOST_BISECTIONS; step++) {
            context.checkpoint();
            double middle = between(Math.min(in, out), Math.max(in, out));
            if (middle == in || middle == out) {
                break;
            }
            if (shortage.at(middle) > (flat ? shortage.noise(middle) : 0)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return out;
    }

    private static double between(double low, double high) {
        if (Double.isInfinite(high)) {
            return low == 0 ? 1 : 4 * low;
        }
        return low == 0 || high < 2 * low ? low + (high - low) / 2 : Math.sqrt(low) * Math.sqrt(high);
    }
}
