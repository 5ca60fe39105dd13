package org.plectic.fractional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.NoSolverException;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Band;
import org.plectic.api.norm.GainTest;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.poles.Poles;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class FractionalNormTest {
    /** The sensitivity of the CRONE suspension of Fadiga et al. */
    private static StateSpace suspension() {
        double pole = Math.pow(20, 1.5);
        double c0 = 100 * 0.08 * pole / 300;
        double c1 = c0 / Math.pow(0.08, 1.5);
        return StateSpace.of(
                        new double[][] {{0, 1, 0}, {0, 0, 1}, {-c0, -c1, -pole}},
                        new double[][] {{0}, {0}, {-1}},
                        new double[][] {{-c0, -c1, 0}})
                .withD(Matrix.row(-1))
                .withTime(TimeBase.fractional(1.5));
    }

    /** 1/(s^ν + 1), whose gain peaks at 1/sin(νπ/2) for ν above 1, and at 1 otherwise. */
    private static StateSpace lag(double nu) {
        return StateSpace.of(Matrix.row(-1), Matrix.row(1), Matrix.row(1)).withTime(TimeBase.fractional(nu));
    }

    private static StateSpace resonant(long seed, double nu, double margin) {
        var seeded = new Seeded(seed);
        double angle = nu * Math.PI / 2;
        List<Complex> poles = List.of(
                Complex.polar(seeded.uniform(0.5, 2), angle + margin),
                Complex.polar(seeded.uniform(0.5, 2), (angle + Math.PI) / 2),
                Complex.real(-2));
        return seeded.withFeedthrough(seeded.withPoles(poles, 2, 3)).withTime(TimeBase.fractional(nu));
    }

    @ParameterizedTest
    @ValueSource(strings = {"level-set", "bisection"})
    void findsTheSuspensionsNorm(String method) {
        Peak peak = Solvers.solve(PeakGain.hinf(suspension()), "fractional." + method);
        assertEquals(1.447867414234, peak.value(), 2e-10);
        assertEquals(1.39084, peak.frequency(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.5})
    void theInequalitiesBoundTheNormOnBothSidesOfOrderOne(double nu) {
        Peak peak = Solvers.solve(PeakGain.hinf(lag(nu)).withTolerance(1e-4), "lmi");
        double norm = nu > 1 ? 1 / Math.sin(nu * Math.PI / 2) : 1;
        assertEquals(norm, peak.value(), 1e-4);
        assertTrue(norm <= peak.upper() && peak.upper() < norm * 1.0002);
    }

    @Test
    void theInteriorPointSolverDeclinesALargeOrder() {
        StateSpace model = new Seeded(1).stable(9, 1, 1).withTime(TimeBase.fractional(0.5));
        var refusal = assertThrows(NoSolverException.class, () -> Solvers.solve(PeakGain.hinf(model), "lmi"));
        assertTrue(String.valueOf(refusal.getMessage()).contains("unknowns"));
    }

    @Property(seed = "1")
    void theNormIsReachedAndNoGainIsHigher(@ForAll long seed, @ForAll @DoubleRange(min = 0.3, max = 1.8) double nu) {
        StateSpace model = resonant(seed, nu == 1 ? 0.9 : nu, seed % 2 == 0 ? 0.1 : 1e-3);
        Peak peak = Solvers.solve(PeakGain.hinf(new Seeded(seed).rescaled(model, 20)));
        assertTrue(peak.certified());
        assertEquals(Oracle.gain(model, peak.frequency()), peak.value(), 1e-9 * peak.value());
        assertTrue(Oracle.peakGain(model) <= peak.upper() * (1 + 1e-10));
        assertTrue(Solvers.solve(GainTest.of(model, peak.value() * 1.000001)).below());
        assertFalse(Solvers.solve(GainTest.of(model, peak.value() * 0.999999)).below());
    }

    @Test
    void aPeakAtInfinityIsTheFeedthrough() {
        StateSpace highPass = StateSpace.of(Matrix.row(-1), Matrix.row(1), Matrix.row(-1), Matrix.row(1));
        Peak peak = Solvers.solve(PeakGain.hinf(highPass.withTime(TimeBase.fractional(0.7))));
        assertEquals(1, peak.value(), 1e-12);
        assertEquals(Double.POSITIVE_INFINITY, peak.frequency());
    }

    @Test
    void aBandCutsThePeakOff() {
        Peak peak = Solvers.solve(PeakGain.hinf(lag(1.5)).withBand(new Band(2, 5)));
        assertEquals(Oracle.gain(lag(1.5), 2), peak.value(), 1e-12);
    }

    @Test
    void stabilityDependsOnTheAngle() {
        assertTrue(Solvers.solve(Poles.of(resonant(1, 0.5, 1e-6))).isStable());
        assertEquals(
                2, Solvers.solve(Poles.of(resonant(1, 1.5, -1e-6))).unstable().size());
        assertEquals(
                2, Solvers.solve(Poles.of(resonant(1, 0.5, 0))).onBoundary().size());
    }

    @Test
    void anUnstableModelHasOnlyAnLInfinityNorm() {
        StateSpace model = resonant(2, 1.4, -0.05);
        assertEquals(
                Optional.of(Peak.Cause.UNSTABLE),
                Solvers.solve(PeakGain.hinf(model)).cause());
        assertEquals(Oracle.peakGain(model), Solvers.solve(PeakGain.linf(model)).value(), 1e-6);
    }

    @Test
    void aHiddenUnstableModeOnlyEarnsAWarning() {
        StateSpace model =
                StateSpace.of(new double[][] {{-1, 0}, {0, 3}}, new double[][] {{1}, {0}}, new double[][] {{1, 1}});
        Solution<Peak> solution = Solvers.solution(PeakGain.hinf(model.withTime(TimeBase.fractional(1.5))));
        assertEquals(Math.sqrt(2), solution.result().value(), 1e-9);
        assertEquals(1, solution.warnings().size());
    }

    @Test
    void aDescriptorModelHasTheNormOfItsTransferFunction() {
        Peak peak = Solvers.solve(PeakGain.hinf(new Seeded(3).asDescriptor(lag(1.5), 2, 1)));
        assertEquals(Math.sqrt(2), peak.value(), 1e-8);
    }
}
