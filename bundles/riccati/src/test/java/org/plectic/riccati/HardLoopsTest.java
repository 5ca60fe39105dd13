package org.plectic.riccati;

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
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** Stiff plants, cascades and high gains, where the norm of the closed loop says nothing about its slow poles. */
class HardLoopsTest {
    private static RiccatiEquation withoutCost(KnownModel known) {
        StateSpace model = known.model();
        return RiccatiEquation.of(model.a(), model.b())
                .withE(model.eOrIdentity())
                .withDiscreteTime(model.isDiscrete());
    }

    private static double slowestRate(List<Complex> poles) {
        return -poles.stream().mapToDouble(Complex::re).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aStableLoopIsCalledStable(long seed) {
        var seeded = new Seeded(seed);
        for (KnownModel known : List.of(
                HardModels.highGainLoop(seeded, 1e15),
                HardModels.ladder(seeded, 16, 15),
                HardModels.ladderWithE(seeded, 16, 15).permuted(seeded))) {
            RiccatiSolution solution = Solvers.solve(withoutCost(known));
            assertFalse(solution.isMarginal(), known::toString);
            assertEquals(
                    1,
                    slowestRate(solution.closedLoopPoles().orElseThrow())
                            / slowestRate(known.poles().all()),
                    1e-6);
        }
    }

    @Test
    void anIntegratorThatNoEntryShowsIsOnTheBoundary() {
        var solution = Solvers.solution(withoutCost(HardModels.floatingLadder(new Seeded(1), 8, 12)));
        assertTrue(solution.result().isMarginal());
        assertTrue(
                solution.warnings().get(0).contains("at 0 lies on the imaginary axis"), solution.warnings()::toString);
    }

    /** The least effort that stabilizes mirrors the unstable poles, and leaves the others. */
    @Test
    void theModesOfACascadeAreReached() {
        KnownModel known =
                HardModels.lowpassWithGainInFirst(5, 0.007, TimeBase.sampled(1)).destabilized();
        List<Complex> poles =
                Solvers.solve(withoutCost(known)).closedLoopPoles().orElseThrow();
        double[] mirrored = known.poles().all().stream()
                .mapToDouble(pole -> Math.min(pole.abs(), 1 / pole.abs()))
                .sorted()
                .toArray();
        double[] found = poles.stream().mapToDouble(Complex::abs).sorted().toArray();
        for (int i = 0; i < found.length; i++) {
            assertEquals(mirrored[i], found[i], 1e-6);
        }
    }

    @Test
    void newtonLeavesSlowStableModesAloneAtItsStart() {
        KnownModel known =
                HardModels.stiffTransferFunction(new Seeded(1), 8, 13).destabilized();
        List<Complex> poles =
                Solvers.solve(withoutCost(known), "newton").closedLoopPoles().orElseThrow();
        assertEquals(1, slowestRate(poles) / known.poles().unstable().get(0).re(), 1e-6);
    }

    /** The determinant of A is one rounding error of its entries. */
    @Test
    void aLoopThatTheDataCannotDecideIsNotCalledStable() {
        var solution =
                Solvers.solution(RiccatiEquation.of(Equations.square(-1, 1, 1, -1 - 0x1p-52), Equations.column(1, 0)));
        assertTrue(solution.result().isMarginal());
        assertTrue(solution.warnings().get(0).contains("cannot tell"), solution.warnings()::toString);
    }
}
