package org.plectic.passivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.api.passivity.PassivityKind.BOUNDED_REAL;
import static org.plectic.api.passivity.PassivityKind.POSITIVE_REAL;
import static org.plectic.linalg.algebra.Mats.eye;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.passivity.PassivityTest;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** RC ladders whose time constants span 15 decades, in standard form and with the capacitances in E. */
class StiffCircuitsTest {
    private static KnownModel ladder(int nodes, boolean withE) {
        var seeded = new Seeded(nodes);
        return withE ? HardModels.ladderWithE(seeded, nodes, 15) : HardModels.ladder(seeded, nodes, 15);
    }

    private static StateSpace withOutput(KnownModel ladder, Mat c, double d) {
        StateSpace model = ladder.model();
        return StateSpace.of(model.a(), model.b(), c.toMatrix(), Matrix.row(d)).withE(model.eOrIdentity());
    }

    /** R + sign·Z(s), for the impedance Z at the node that the current enters. */
    private static StateSpace inSeries(double resistance, int sign, KnownModel ladder) {
        return withOutput(ladder, eye(ladder.model().states()).rows(0, 1).times(sign), resistance);
    }

    private static boolean isPassive(StateSpace model, PassivityKind kind) {
        var solution = Solvers.solution(PassivityTest.of(model, kind));
        assertTrue(solution.result().isCertified());
        assertEquals(List.of(), solution.warnings());
        return solution.result().isPassive();
    }

    @ParameterizedTest
    @CsvSource({"6, false", "6, true", "16, false", "16, true", "60, false", "60, true"})
    void theImpedanceIsPassiveAndTheTransferIsNot(int nodes, boolean withE) {
        KnownModel ladder = ladder(nodes, withE);
        assertTrue(isPassive(inSeries(0, 1, ladder), POSITIVE_REAL));
        assertFalse(isPassive(ladder.model(), POSITIVE_REAL));
    }

    /** Both responses peak at frequency 0, where all nodes have one voltage. */
    @ParameterizedTest
    @CsvSource({"16, false", "16, true", "60, false", "60, true"})
    void theFastPartHidesNoShortageOfTheSlowOne(int nodes, boolean withE) {
        KnownModel ladder = ladder(nodes, withE);
        double peak = ladder.response(0).re();
        Mat c = Mat.of(ladder.model().c());
        assertTrue(isPassive(withOutput(ladder, c.times(0.9999 / peak), 0), BOUNDED_REAL));
        assertFalse(isPassive(withOutput(ladder, c.times(1.0001 / peak), 0), BOUNDED_REAL));
        assertTrue(isPassive(inSeries(1.0001 * peak, -1, ladder), POSITIVE_REAL));
        assertFalse(isPassive(inSeries(0.9999 * peak, -1, ladder), POSITIVE_REAL));
    }

    /** The determinant of A is one rounding error of its entries. */
    @Test
    void aPoleThatTheDataCannotPlaceCertifiesNothing() {
        StateSpace model = StateSpace.of(
                new double[][] {{-1, 1}, {1, -1 + 0x1p-53}}, new double[][] {{1}, {0}}, new double[][] {{1, 0}});
        var solution = Solvers.solution(PassivityTest.of(model, POSITIVE_REAL));
        assertFalse(solution.result().isCertified());
        assertTrue(solution.warnings().toString().contains("cannot tell"), solution.warnings()::toString);
    }
}
