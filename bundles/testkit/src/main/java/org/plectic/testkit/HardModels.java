package org.plectic.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;

/**
 * Models that engineers bring and that are hard in floating point. Their entries fix their poles and norms to eight digits
 *XX of ε‖A‖ in every entry does not leave them one. Frequencies are in rad/s. A parameter out of
 * range is an {@link IllegalArgumentException}.
 */
public final class HardModels {
    private static final TimeBase AUDIO = TimeBase.sampled(1 / 48_000.0);

    private HardModels() {}

    /**
     * Some of every family, at its hardest: stable models, their {@linkplain KnownModel#destabilized unstable twins}, and
     * models with poles on the boundary. A few have 110 states, and the others at most 20.
     */
    public static List<KnownModel> all(Seeded seeded) {
        double bass = seeded.uniform(200, 400);
        List<KnownModel> stable = List.of(
                ladder(seeded, 8, 10),
                ladderWithE(seeded, 8, 10),
                ladder(seeded, 16, 15),
                ladderWithE(seeded, 16, 15),
                lowpass(7, Math.pow(10, seeded.uniform(3, 9)), TimeBase.CONTINUOUS),
                lowpass(4, bass, AUDIO),
                lowpassWithGainInFirst(5, bass, AUDIO),
                bandpass(6, bass, bass * seeded.uniform(2, 3), AUDIO),
                repeatedResonance(6, Math.pow(10, seeded.uniform(0, 3)), seeded.uniform(0.001, 0.003)),
                stiffTransferFunction(seeded, 8, 13),
                highGainLoop(seeded, Math.pow(10, seeded.uniform(12, 13))));
        var all = new ArrayList<>(stable);
        stable.forEach(known -> all.add(known.destabilized()));
        all.addAll(List.of(
                floatingLadder(seeded, 8, 12),
                ladderWithE(seeded, 8, 12).integrated(),
                lowpass(4, bass, AUDIO).integrated(),
                rigidBody(seeded),
                unseenRigidBody(seeded),
                lowpass(55, seeded.uniform(10, 100), TimeBase.CONTINUOUS),
                lowpass(55, 3 * bass, AUDIO),
                lowpassWithGainInFirst(55, 3 * bass, AUDIO)));
        return List.copyOf(all);
    }

    /**
     * An RC ladder in standard form, from the current into its grounded end to the voltage at the other. Its time
     * constants span nearly so many decades, up to 20, or what equal elements give if that is more. Its entries are exact.
     */
    public static KnownModel ladder(Seeded seeded, int nodes, double decades) {
        return drawLadder(seeded, nodes, decades).known(name("ladder of %d over %.0f decades", nodes, decades), false);
    }

    /** The same {@link #ladder} with its capacitances in a diagonal E. */
    public static KnownModel ladderWithE(Seeded seeded, int nodes, double decades) {
        return drawLadder(seeded, nodes, decades)
                .known(name("ladder of %d over %.0f decades with E", nodes, decades), true);
    }

    /** The same {@link #ladder} cut from the ground: a true integrator that no single entry of A gives away. */
    public static KnownModel floatingLadder(Seeded seeded, int nodes, double decades) {
        return drawLadder(seeded, nodes, decades).floating().known(name("floating ladder of %d", nodes), false);
    }

    /** A Butterworth lowpass as a cascade of biquads in companion form, each with gain 1 at frequency 0. */
    public static KnownModel lowpass(int sections, double cutoff, TimeBase time) {
        requireSections(sections);
        return Section.cascade(filterName("lowpass", sections, time), Filters.lowpass(sections, cutoff, time), time);
    }

    /** The same {@link #lowpass} with the whole gain in its first section. That gain must lie within 10^±280. */
    public static KnownModel lowpassWithGainInFirst(int sections, double cutoff, TimeBase time) {
        requireSections(sections);
        return Section.cascade(
                filterName("lowpass", sections, time) + " with the gain in the first",
                Filters.withGainInFirst(Filters.lowpass(sections, cutoff, time)),
                time);
    }

    /** A Butterworth bandpass as a cascade of biquads. Its analog prototype is at most two octaves wide. */
    public static KnownModel bandpass(int sections, double from, double to, TimeBase time) {
        requireSections(sections);
        return Section.cascade(
                filterName("bandpass", sections, time), Filters.bandpass(sections, from, to, time), time);
    }

    /** So many equal sections ω²/(s² + 2ζωs + ω²) in series, whose poles form two Jordan blocks. */
    public static KnownModel repeatedResonance(int sections, double frequency, double damping) {
        requireSections(sections);
        require(frequency > 0, "a resonance has a positive frequency");
        require(damping >= 1e-8 && damping < 1, "a resonance has a damping from 1e-8 to below 1");
        Complex pole = new Complex(-damping, Math.sqrt(1 - damping * damping)).times(frequency);
        return Section.cascade(
                sections + " equal resonances",
                Collections.nCopies(sections, Section.biquad(pole, List.of()).withUnitGainAt(Complex.ZERO)),
                TimeBase.CONTINUOUS);
    }

    /**
     * A transfer function in companion form, of order 2 to 20. Its real poles span so many decades from 1e-3 up, and half
     * as many zeros lie among the slower ones, so that the gain peaks between the poles.
     */
    public static KnownModel stiffTransferFunction(Seeded seeded, int order, double decades) {
        require(order >= 2 && order <= 20, "the order is from 2 to 20");
        require(decades >= order / 2.0 && decades <= 20, "close poles are ill-conditioned: take order/2 to 20 decades");
        double step = decades / (order - 1);
        List<Double> poles = IntStream.range(0, order)
                .mapToObj(k -> k == 0 || k == order - 1 ? k : k + seeded.uniform(-0.25, 0.25))
                .map(place -> -Math.pow(10, step * place - 3))
                .toList();
        List<Double> zeros = IntStream.range(0, order / 2)
                .mapToObj(k -> -Math.pow(10, step * (k - seeded.uniform(0.3, 0.7)) - 3))
                .toList();
        return Section.cascade(
                name("transfer function of order %d over %.0f decades", order, decades),
                List.of(Section.ofRealRoots(zeros, poles)),
                TimeBase.CONTINUOUS);
    }

    /**
     * An unstable plant in a stable loop of order 7, under a gain from 1e3 to 1e20. A holds the square of the gain, two
     * poles are as fast as the gain, and the slowest is near 1e-3.
     */
    public static KnownModel highGainLoop(Seeded seeded, double gain) {
        require(gain >= 1e3 && gain <= 1e20, "the gain is from 1e3 to 1e20");
        return new HighGainLoop(seeded, gain).known(name("loop with gain %.0e", gain));
    }

    /** Two free masses on a spring, from a force to a position: a double pole at 0. E holds the masses. */
    public static KnownModel rigidBody(Seeded seeded) {
        return FreeMasses.draw(seeded).position("rigid body");
    }

    /** The same {@link #rigidBody} with the stretch of the spring as its output, so that its norms are finite. */
    public static KnownModel unseenRigidBody(Seeded seeded) {
        return FreeMasses.draw(seeded).stretch("unseen rigid body");
    }

    static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }

    private static void requireSections(int sections) {
        require(sections >= 1, "a cascade has at least one section");
    }

    private static Ladder drawLadder(Seeded seeded, int nodes, double decades) {
        require(nodes >= 1, "a ladder has at least one node");
        require(decades >= 0 && decades <= 20, "a ladder spans from 0 to 20 decades");
        return Ladder.draw(seeded, nodes, decades);
    }

    private static String filterName(String kind, int sections, TimeBase time) {
        return (time.isDiscrete() ? "digital " : "analog ") + kind + " of " + sections + " biquads";
    }

    private static String name(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
