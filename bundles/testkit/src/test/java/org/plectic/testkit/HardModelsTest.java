package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.api.model.TimeBase.CONTINUOUS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.api.poles.PoleMap;

/** The families against the closed forms of the textbooks, and what the transformations keep. */
class HardModelsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final TimeBase SAMPLED = TimeBase.sampled(0.01);

    static Stream<KnownModel> stableModels() {
        return HardModels.all(new Seeded(2)).stream()
                .filter(known -> known.poles().isStable());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aLadderSpansItsDecadesAndPeaksAtZero(int seed) {
        KnownModel ladder = HardModels.ladder(new Seeded(seed), 12, 15);
        List<Complex> poles = ladder.poles().stable();
        assertEquals(14.5, Math.log10(poles.get(11).re() / poles.get(0).re()), 0.5);
        assertClose(ladder.response(0).re(), ladder.hinfNorm());
        KnownModel withE = HardModels.ladderWithE(new Seeded(seed), 12, 15);
        assertEquals(poles, withE.poles().stable());
        assertTrue(withE.model().isDescriptor());
        assertFalse(ladder.model().isDescriptor());
    }

    @Test
    void aLadderOfEqualElementsHasThePolesOfAString() {
        List<Complex> poles = HardModels.ladder(new Seeded(1), 9, 0).poles().stable();
        for (int k = 0; k < 9; k++) {
            assertClose(
                    Math.pow(2 * Math.sin((2 * k + 1) * Math.PI / 38), 2),
                    -poles.get(k).re());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 55})
    void anAnalogLowpassHasButterworthsNorms(int sections) {
        double order = 2 * sections;
        for (KnownModel filter : List.of(
                HardModels.lowpass(sections, 30, CONTINUOUS),
                HardModels.lowpassWithGainInFirst(sections, 30, CONTINUOUS))) {
            assertClose(1, filter.hinfNorm());
            assertClose(Math.sqrt(30 / (2 * order * Math.sin(Math.PI / (2 * order)))), filter.h2Norm());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 55})
    void filtersHaveHalfTheirPowerAtTheEdges(int sections) {
        for (TimeBase time : List.of(CONTINUOUS, SAMPLED)) {
            KnownModel bandpass = HardModels.bandpass(sections, 20, 50, time);
            KnownModel lowpass = HardModels.lowpassWithGainInFirst(sections, 20, time);
            assertClose(1, bandpass.hinfNorm());
            assertClose(1, lowpass.hinfNorm());
            assertClose(Math.sqrt(0.5), bandpass.response(20).abs());
            assertClose(Math.sqrt(0.5), bandpass.response(50).abs());
            assertClose(Math.sqrt(0.5), lowpass.response(20).abs());
        }
    }

    @Test
    void aHalfBandFilterPassesHalfTheEnergy() {
        assertClose(
                Math.sqrt(0.5),
                HardModels.lowpass(7, SAMPLED.highestFrequency() / 2, SAMPLED).h2Norm());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 55})
    void equalResonancesMultiplyTheirPeaks(int sections) {
        double peak = 1 / (2e-3 * Math.sqrt(1 - 1e-6));
        assertClose(
                Math.pow(peak, sections),
                HardModels.repeatedResonance(sections, 40, 1e-3).hinfNorm());
    }

    @Test
    void aResonanceHasTheEnergyOfItsRinging() {
        assertClose(
                Math.sqrt(40 / 4e-3), HardModels.repeatedResonance(1, 40, 1e-3).h2Norm());
    }

    @Test
    void aStiffTransferFunctionSpansItsDecadesAndPeaksBetweenThem() {
        KnownModel stiff = HardModels.stiffTransferFunction(new Seeded(1), 8, 13);
        assertClose(1e-3, stiff.poles().stable().get(0).abs());
        assertClose(1e10, stiff.poles().stable().get(7).abs());
        assertTrue(stiff.hinfNorm() > 10 * stiff.response(0).abs());
    }

    @Test
    void polesOnTheBoundaryCountOnlyIfTheyAreSeen() {
        for (KnownModel seen : List.of(
                HardModels.floatingLadder(new Seeded(1), 6, 12),
                HardModels.lowpass(2, 3, SAMPLED).integrated(),
                HardModels.rigidBody(new Seeded(1)))) {
            assertEquals(List.of(), seen.poles().unstable());
            assertEquals(
                    List.of(INFINITY, INFINITY, INFINITY), List.of(seen.linfNorm(), seen.hinfNorm(), seen.h2Norm()));
            assertThrows(IllegalStateException.class, seen::destabilized);
        }
        KnownModel unseen = HardModels.unseenRigidBody(new Seeded(1));
        assertEquals(List.of(Complex.ZERO, Complex.ZERO), unseen.poles().onBoundary());
        Complex pole = unseen.poles().stable().get(0);
        assertClose(1 / (unseen.model().eOrIdentity().get(2, 2) * 2 * -pole.re() * pole.im()), unseen.hinfNorm());
    }

    @ParameterizedTest
    @MethodSource("stableModels")
    void aTwinIsJustUnstable(KnownModel stable) {
        KnownModel twin = stable.destabilized();
        PoleMap poles = twin.poles();
        assertEquals(
                -1.0 / 16,
                excess(twin, poles.unstable().get(0))
                        / excess(stable, stable.poles().stable().get(0)),
                1e-9);
        assertEquals(INFINITY, twin.hinfNorm());
        assertEquals(INFINITY, twin.h2Norm());
        assertTrue(Double.isFinite(twin.linfNorm()));
    }

    @Test
    void transformationsChangeTheMatricesAndKeepTheForm() {
        var seeded = new Seeded(3);
        for (KnownModel known : HardModels.all(seeded)) {
            for (KnownModel other : List.of(known.permuted(seeded), known.inOtherUnits(seeded))) {
                assertNotEquals(known.model(), other.model(), other.toString());
                assertEquals(known.model().isDescriptor(), other.model().isDescriptor());
                assertEquals(
                        known.poles().stable().size(), other.poles().stable().size());
                assertEquals(
                        known.poles().onBoundary().size(),
                        other.poles().onBoundary().size());
            }
        }
    }

    @Test
    void oneSeedGivesTheSameModels() {
        assertEquals(
                HardModels.all(new Seeded(4)).stream().map(KnownModel::model).toList(),
                HardModels.all(new Seeded(4)).stream().map(KnownModel::model).toList());
    }

    @Test
    void parametersForWhichTheTruthWouldNotHoldAreRefused() {
        var seeded = new Seeded(1);
        assertThrows(IllegalArgumentException.class, () -> HardModels.ladder(seeded, 0, 5));
        assertThrows(IllegalArgumentException.class, () -> HardModels.lowpass(2, 400, SAMPLED));
        assertThrows(IllegalArgumentException.class, () -> HardModels.lowpassWithGainInFirst(55, 1e9, CONTINUOUS));
        assertThrows(IllegalArgumentException.class, () -> HardModels.bandpass(3, 1, 10, CONTINUOUS));
        assertThrows(IllegalArgumentException.class, () -> HardModels.bandpass(3, 78, 312, SAMPLED));
        assertThrows(IllegalArgumentException.class, () -> HardModels.repeatedResonance(2, 1, 0));
        assertThrows(IllegalArgumentException.class, () -> HardModels.stiffTransferFunction(seeded, 20, 1));
        assertThrows(IllegalArgumentException.class, () -> HardModels.highGainLoop(seeded, 1));
    }

    private static double excess(KnownModel known, Complex pole) {
        return known.model().isDiscrete() ? pole.abs() - 1 : pole.re();
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-10 * expected);
    }
}
