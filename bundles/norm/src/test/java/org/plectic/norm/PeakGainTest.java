package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plectic.norm.Models.assertIsPeak;
import static org.plectic.norm.Models.assertNorm;
import static org.plectic.norm.Models.resonance;
import static org.plectic.norm.Models.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Band;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** What every level method has to get right for a standard model. */
@ParameterizedClass
@ValueSource(strings = {"hybrid", "level-set", "bisection", "pencil"})
class PeakGainTest {
    private final String method;

    PeakGainTest(String method) {
        this.method = "norm." + method;
    }

    private Peak hinf(StateSpace model) {
        return Solvers.solve(PeakGain.hinf(model), method);
    }

    @Test
    void theAircraftPeaksAtZero() {
        Peak peak = hinf(Models.aircraft());
        assertNorm(Models.AIRCRAFT_NORM, peak, 1e-12);
        assertEquals(0, peak.frequency());
    }

    @Test
    void randomModelsInBothTimesAndAnyUnits() {
        for (int seed = 0; seed < 6; seed++) {
            var random = new Seeded(seed);
            TimeBase time = seed % 2 == 0 ? TimeBase.CONTINUOUS : TimeBase.sampled(0.01);
            StateSpace model = random.stable(1 + 2 * seed, 1 + seed % 3, 2, time);
            model = seed < 3 ? model : random.withFeedthrough(model);
            assertIsPeak(model, hinf(random.rescaled(model, 25)), 1e-9);
        }
    }

    @Test
    void theHighestOfNearlyEqualPeaksWins() {
        List<StateSpace> parts = IntStream.range(0, 5)
                .mapToObj(k -> resonance(Math.pow(4, k), 0.3 / (k + 1), 1 + 1e-7 * (3 * k % 5)))
                .toList();
        assertNorm(1 + 4e-7, hinf(Models.mixed(Models.sideBySide(parts), 1)), 2e-10);
    }

    @Test
    void aNarrowPeakIsFoundBesideABroadOne() {
        Peak peak = hinf(Models.sideBySide(List.of(resonance(1, 0.3, 1), resonance(7, 1e-7, 1.01))));
        assertNorm(1.01, peak, 1e-8);
        assertEquals(7, peak.frequency(), 1e-9);
    }

    @Test
    void aSlowPeakIsFoundTwelveDecadesBelowTheFastest() {
        StateSpace slow = scalar(-1e-6, 1e-6, -1, 0).plus(scalar(-4e-6, 4e-6, 1, 0));
        assertNorm(0.6, hinf(Models.sideBySide(List.of(slow, resonance(1e6, 0.1, 0.5999)))), 2e-10);
    }

    @Test
    void aCompanionFormWhoseCoefficientsSpanManyDecades() {
        int n = 8;
        var denominator = new double[n + 1];
        denominator[0] = 1;
        for (int k = 0; k < n; k++) {
            for (int j = k + 1; j > 0; j--) {
                denominator[j] += Math.pow(10, -k) * denominator[j - 1];
            }
        }
        var a = new double[n][n];
        var b = new double[n][1];
        var c = new double[1][n];
        Arrays.setAll(a[0], k -> -denominator[k + 1]);
        for (int k = 1; k < n; k++) {
            a[k][k - 1] = 1;
        }
        b[0][0] = 1;
        c[0][n - 1] = 1;
        assertNorm(1e28, hinf(StateSpace.of(a, b, c)), 1e-12);
    }

    @Test
    void theUnitsOfGainAndTimeDoNotMatter() {
        for (double unit : new double[] {1e-100, 1e-12, 1e12, 1e100}) {
            assertNorm(3, hinf(resonance(unit, 0.1, 3)), 2e-10);
            assertNorm(unit, hinf(resonance(3, 0.1, unit)), 2e-10);
        }
    }

    @Test
    void aHighPassPeaksAtInfinity() {
        Peak peak = hinf(scalar(-1, 1, -1, 1));
        assertNorm(1, peak, 1e-15);
        assertEquals(Double.POSITIVE_INFINITY, peak.frequency());
    }

    @Test
    void flatAndConstantGains() {
        assertNorm(1, hinf(scalar(-1, 1, -2, 1)), 1e-14);
        assertEquals(0, hinf(scalar(-1, 0, 1, 0)).value());
        assertNorm(
                5,
                hinf(StateSpace.of(Matrix.zeros(0, 0), Matrix.zeros(0, 2), Matrix.zeros(1, 0), Matrix.row(3, 4))),
                1e-15);
    }

    @Test
    void aFourfoldPoleWithZerosAtTheObviousFrequencies() {
        double[][] companion = {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {-1, -4, -6, -4}};
        StateSpace notch = StateSpace.of(companion, new double[][] {{0}, {0}, {0}, {1}}, new double[][] {{0, 1, 0, 1}});
        assertNorm(0.25, hinf(notch), 2e-10);
    }

    @Test
    void discretePolesNearBothEndsOfTheAxisAndAtZero() {
        TimeBase time = TimeBase.sampled(0.5);
        StateSpace ends = Models.sideBySide(List.of(scalar(1 - 0x1p-20, 1, 1, 0), scalar(0x1p-21 - 1, 1, 1, 0)));
        Peak peak = hinf(ends.withTime(time));
        assertNorm(0x1p21, peak, 1e-12);
        assertEquals(2 * Math.PI, peak.frequency());
        StateSpace delays =
                StateSpace.of(new double[][] {{0, 0}, {1, 0}}, new double[][] {{1}, {0}}, new double[][] {{0, -1}});
        assertNorm(2, hinf(delays.withD(Matrix.row(1)).withTime(time)), 2e-10);
    }

    @Test
    void aBandCutsOffThePeaksOutsideIt() {
        var problem = PeakGain.hinf(Models.sideBySide(List.of(resonance(1, 0.01, 9), resonance(50, 0.01, 2))));
        assertNorm(2, Solvers.solve(problem.withBand(new Band(10, 100)), method), 2e-10);
        var highPass = PeakGain.hinf(scalar(-1, 1, -1, 1)).withBand(new Band(0, 1));
        assertNorm(Math.sqrt(0.5), Solvers.solve(highPass, method), 1e-14);
        var integrator = PeakGain.linf(scalar(0, 1, 1, 0)).withBand(new Band(0.25, Double.POSITIVE_INFINITY));
        assertNorm(4, Solvers.solve(integrator, method), 1e-14);
    }

    @Test
    void descriptorModelsOfAnyIndex() {
        for (int index = 1; index <= 3; index++) {
            for (TimeBase time : List.of(TimeBase.CONTINUOUS, TimeBase.sampled(1))) {
                var random = new Seeded(index);
                StateSpace plain = random.withFeedthrough(random.stable(4, 2, 3, time));
                assertIsPeak(plain, hinf(random.asDescriptor(plain, index, 1)), 1e-8);
            }
        }
    }
}
