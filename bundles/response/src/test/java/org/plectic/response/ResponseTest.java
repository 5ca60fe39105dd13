package org.plectic.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.response.FrequencySweep;
import org.plectic.api.response.Sweep;
import org.plectic.api.response.TimeResponse;
import org.plectic.api.response.Transient;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class ResponseTest {
    @Property(seed = "1")
    void theGridFindsAResonanceHoweverNarrow(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int narrowness) {
        var random = new Seeded(seed);
        double damping = Math.pow(10, -narrowness);
        StateSpace resonance = oscillator(random.uniform(0.1, 50), damping);
        Sweep sweep = Solvers.solve(FrequencySweep.of(resonance));
        double peak = 1 / (2 * damping * Math.sqrt(1 - damping * damping));
        assertEquals(peak, Arrays.stream(sweep.map(Sweep.Point::gain)).max().orElseThrow(), 1e-3 * peak);
    }

    @Test
    void gainsAreThoseOfTheDefinitionOnEveryTimeBase() {
        var random = new Seeded(1);
        for (StateSpace model : List.of(
                random.stable(6, 2, 3, TimeBase.sampled(0.1)),
                random.stable(4, 1, 2).withTime(TimeBase.fractional(0.6)),
                random.asDescriptor(random.stable(4, 2, 2), 1))) {
            Sweep sweep = Solvers.solve(FrequencySweep.of(model));
            sweep.points()
                    .forEach(point ->
                            assertEquals(Oracle.gain(model, point.frequency()), point.gain(), 1e-9 * point.gain()));
            assertTrue(Arrays.stream(sweep.frequencies())
                    .allMatch(w -> w <= model.time().highestFrequency()));
        }
    }

    @Test
    void anUndampedResonanceIsApproachedAndNotHit() {
        double[] gains = Solvers.solve(FrequencySweep.of(oscillator(1, 0))).map(Sweep.Point::gain);
        assertTrue(Arrays.stream(gains).max().orElseThrow() > 1e8);
    }

    @Test
    void anOscillatorFollowsItsClosedFormUntilItSettles() {
        double damped = 3 * Math.sqrt(1 - 0.01);
        assertFollows(
                TimeResponse.impulse(oscillator(3, 0.1)), t -> 9 / damped * Math.exp(-0.3 * t) * Math.sin(damped * t));
        Transient step = assertFollows(
                TimeResponse.step(oscillator(3, 0.1)),
                t -> 1 - Math.exp(-0.3 * t) * (Math.cos(damped * t) + 0.3 / damped * Math.sin(damped * t)));
        assertEquals(1, step.channel(0, 0)[step.samples().size() - 1], 0.004);
    }

    @Test
    void aStiffModelKeepsItsSlowMode() {
        var model =
                StateSpace.of(new double[][] {{-1, 0}, {0, -1e11}}, new double[][] {{1}, {1}}, new double[][] {{1, 0}});
        assertFollows(TimeResponse.step(model).until(5), t -> 1 - Math.exp(-t));
    }

    @Test
    void aDiscreteModelMovesInItsOwnSteps() {
        StateSpace model = StateSpace.of(Matrix.row(0.5), Matrix.row(1), Matrix.row(1), Matrix.row(2))
                .withTime(TimeBase.sampled(0.5));
        assertArrayEquals(
                new double[] {2, 3, 3.5, 3.75},
                Solvers.solve(TimeResponse.step(model).until(1.5)).channel(0, 0));
        assertArrayEquals(
                new double[] {4, 2, 1, 0.5},
                Solvers.solve(TimeResponse.impulse(model).until(1.5)).channel(0, 0));
    }

    private static Transient assertFollows(TimeResponse problem, DoubleUnaryOperator exact) {
        Transient response = Solvers.solve(problem);
        assertArrayEquals(Arrays.stream(response.times()).map(exact).toArray(), response.channel(0, 0), 1e-12);
        return response;
    }

    private static StateSpace oscillator(double w, double damping) {
        return StateSpace.of(
                new double[][] {{0, w}, {-w, -2 * damping * w}}, new double[][] {{0}, {w}}, new double[][] {{1, 0}});
    }
}
