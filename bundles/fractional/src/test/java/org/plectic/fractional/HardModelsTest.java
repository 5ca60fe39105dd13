package org.plectic.fractional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** Ladders and cascades with fractional derivatives. Their eigenvalues are known, so Matignon's test can be done by hand. */
class HardModelsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 1.27})
    void eachPoleIsOnItsSide(double nu) {
        var seeded = new Seeded(1);
        for (KnownModel known : HardModels.all(seeded)) {
            if (!known.model().isDiscrete()) {
                List<Complex> truth = known.poles().all();
                PoleMap found =
                        Solvers.solve(Poles.of(known.permuted(seeded).model().withTime(TimeBase.fractional(nu))));
                long atZero = truth.stream().filter(pole -> pole.abs() == 0).count();
                long stable = truth.stream()
                        .filter(pole -> Math.abs(pole.arg()) > nu * Math.PI / 2)
                        .count();
                assertEquals(atZero, found.onBoundary().size(), known::toString);
                assertEquals(stable, found.stable().size(), known::toString);
            }
        }
    }

    /** Up to the order 1, the gain of a chain of lags peaks at frequency 0. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStiffLadderHasItsStaticGainAsNorm(boolean withE) {
        var seeded = new Seeded(2);
        KnownModel ladder = withE ? HardModels.ladderWithE(seeded, 16, 15) : HardModels.ladder(seeded, 16, 15);
        Peak peak = Solvers.solve(PeakGain.hinf(ladder.model().withTime(TimeBase.fractional(0.8))));
        assertTrue(peak.certified());
        assertEquals(1, peak.value() / ladder.response(0).abs(), 1e-8);
    }

    /** The determinant of A is one rounding error of its entries. */
    @Test
    void aPoleThatTheDataCannotPlaceCertifiesNothing() {
        StateSpace model = StateSpace.of(
                        new double[][] {{-1, 1}, {1, -1 - 0x1p-52}}, new double[][] {{1}, {0}}, new double[][] {{1, 0}})
                .withTime(TimeBase.fractional(0.5));
        assertEquals(1, Solvers.solve(Poles.of(model)).undecided().size());
        assertFalse(Solvers.solve(PeakGain.hinf(model)).certified());
    }
}
