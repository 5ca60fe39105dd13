package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.plectic.api.NotConvergedException;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.H2Norm;
import org.plectic.api.norm.HankelNorm;
import org.plectic.api.norm.PeakGain;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.Solvers;

class LongCascadeTest {
    /** The signals inside are 17 decades apart. A Butterworth filter of order n has ‖G‖₂² = ω/(2n·sin(π/2n)). */
    private static final StateSpace LOWPASS =
            HardModels.lowpass(120, 50, TimeBase.CONTINUOUS).model();

    @Test
    void itsNormsAreThoseOfAButterworthFilter() {
        assertEquals(1, Solvers.solve(PeakGain.hinf(LOWPASS)).value(), 1e-10);
        assertEquals(
                Math.sqrt(50 / (480 * Math.sin(Math.PI / 480))),
                Solvers.solve(H2Norm.of(LOWPASS)).value(),
                1e-9);
    }

    @Test
    void gramiansWithoutDigitsAreRefused() {
        assertThrows(NotConvergedException.class, () -> Solvers.solve(HankelNorm.of(LOWPASS)));
    }
}
