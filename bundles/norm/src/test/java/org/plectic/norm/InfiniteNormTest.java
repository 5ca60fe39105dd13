package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.norm.Models.assertIsPeak;
import static org.plectic.norm.Models.assertNorm;
import static org.plectic.norm.Models.scalar;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Band;
import org.plectic.api.norm.H2Norm;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** When the norm is infinite, when it only seems so, and when rounding limits it. */
class InfiniteNormTest {
    private static Peak.Cause cause(PeakGain problem) {
        return Solvers.solve(problem).cause().orElseThrow();
    }

    /** G(s) = −s. */
    private static StateSpace differentiator() {
        return StateSpace.of(new double[][] {{1, 0}, {0, 1}}, new double[][] {{0}, {1}}, new double[][] {{1, 0}})
                .withE(Matrix.of(new double[][] {{0, 1}, {0, 0}}));
    }

    @Test
    void anUnstablePoleCountsOnlyInTheHinfNorm() {
        StateSpace model = scalar(2, 1, 1, 0);
        assertEquals(Peak.Cause.UNSTABLE, cause(PeakGain.hinf(model)));
        assertNorm(0.5, Solvers.solve(PeakGain.linf(model)), 1e-15);
    }

    @Test
    void aPoleOnTheBoundaryIsFoundInAnyCoordinates() {
        for (Complex pole : List.of(Complex.ZERO, Complex.imaginary(3))) {
            Peak peak = Solvers.solve(PeakGain.linf(new Seeded(1).withPoles(List.of(pole, Complex.real(-1)), 1, 1)));
            assertEquals(Optional.of(Peak.Cause.BOUNDARY_POLE), peak.cause());
            assertEquals(pole.im(), peak.frequency(), 1e-12);
        }
        assertEquals(
                Peak.Cause.BOUNDARY_POLE,
                cause(PeakGain.linf(scalar(-1, 1, 1, 0).withTime(TimeBase.sampled(1)))));
    }

    @Test
    void anImproperModelIsBoundedOnlyInABandOrOnTheCircle() {
        assertEquals(Peak.Cause.IMPROPER, cause(PeakGain.linf(differentiator())));
        assertNorm(7, Solvers.solve(PeakGain.linf(differentiator()).withBand(new Band(1, 7))), 1e-13);
        StateSpace ahead = differentiator().withD(Matrix.row(2)).withTime(TimeBase.sampled(1));
        assertEquals(Peak.Cause.UNSTABLE, cause(PeakGain.hinf(ahead)));
        assertNorm(3, Solvers.solve(PeakGain.linf(ahead)), 1e-13);
    }

    @Test
    void aSingularPencilIsRefusedByName() {
        StateSpace model = scalar(-1, 1, 1, 0).plus(scalar(0, 1, 1, 0).withE(Matrix.row(0)));
        var refusal = assertThrows(NoSolutionException.class, () -> Solvers.solve(PeakGain.hinf(model)));
        assertTrue(String.valueOf(refusal.getMessage()).contains("singular"));
    }

    @Test
    void hiddenModesDoNotCountAndAreNamed() {
        StateSpace model =
                Models.mixed(scalar(-2, 1, 1, 0).plus(scalar(1.5, 0, 1, 0)).plus(scalar(0, 1, 0, 0)), 3);
        Solution<Peak> solution = Solvers.solution(PeakGain.hinf(model));
        assertNorm(0.5, solution.result(), 1e-12);
        assertTrue(solution.warnings().toString().contains("1.5"));
        assertEquals(0.5, Solvers.solve(H2Norm.of(model)).value(), 1e-12);
    }

    @Test
    void inDiscreteTimeTheCircleIsTheBoundary() {
        TimeBase time = TimeBase.sampled(0.001);
        assertNorm(4, Solvers.solve(PeakGain.linf(scalar(-1.25, 1, 1, 0).withTime(time))), 1e-15);
        StateSpace padded = scalar(0.5, 1, 1, 0).plus(scalar(1, 1, 0, 0)).plus(scalar(-1.25, 0, 1, 0));
        assertNorm(2, Solvers.solve(PeakGain.hinf(Models.mixed(padded.withTime(time), 4))), 1e-12);
    }

    @Property(seed = "1", tries = 15)
    void modesThatTwoModelsShareCancelInTheirDifference(@ForAll long seed) {
        var random = new Seeded(seed);
        StateSpace shared = random.withPoles(List.of(Complex.ZERO, Complex.imaginary(2), Complex.real(0.5)), 2, 2);
        StateSpace first = random.stable(5, 2, 2);
        StateSpace second = random.stable(2, 2, 2);
        StateSpace difference = Models.mixed(first.plus(shared), seed).minus(Models.mixed(second.plus(shared), seed));
        assertIsPeak(first.minus(second), Solvers.solve(PeakGain.linf(difference)), 1e-8);
    }

    @Test
    void aModelMinusItselfIsZeroWithinRounding() {
        StateSpace model = new Seeded(5).stable(6, 2, 2);
        Solution<Peak> solution = Solvers.solution(PeakGain.hinf(model.minus(Models.mixed(model, 2))));
        assertTrue(solution.result().upper() < 1e-12 * Oracle.peakGain(model));
        assertFalse(solution.warnings().isEmpty());
    }

    @Test
    void theUserHearsWhenRoundingLimitsTheGain() {
        Solution<Peak> solution = Solvers.solution(PeakGain.hinf(Models.mixed(Models.resonance(1, 1e-11, 1), 1)));
        Peak peak = solution.result();
        assertTrue(solution.warnings().toString().contains("digits"));
        assertTrue(peak.rounding() > 1e-7 && peak.rounding() < 1e-3);
        assertEquals(1, peak.value(), 10 * peak.rounding());
        assertEquals(
                List.of(), Solvers.solution(PeakGain.hinf(Models.aircraft())).warnings());
    }
}
