package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.norm.Models.assertIsPeak;
import static org.plectic.norm.Models.assertNorm;
import static org.plectic.norm.Models.resonance;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolverException;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexSvd;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class ModalTest {
    private static final String ID = "norm.modal";

    private static TimeBase time(long seed) {
        return seed % 2 == 0 ? TimeBase.CONTINUOUS : TimeBase.sampled(0.1);
    }

    private static Decomposition decomposition(StateSpace model, List<Complex> poles, Eigenbasis basis) {
        return new Decomposition(
                poles.stream()
                        .map(pole -> Mode.of(pole, model.time(), 0, 1, point -> false))
                        .toList(),
                List.of(basis));
    }

    private static Eigenbasis basis(StateSpace model) {
        return Eigenbasis.of(
                IntStream.range(0, model.states()).toArray(), model.a().dense());
    }

    @Property(seed = "1", tries = 40)
    void itAgreesWithTheHamiltonianTest(@ForAll long seed, @ForAll @IntRange(min = 1, max = 16) int states) {
        var problem = PeakGain.hinf(new Seeded(seed).stable(states, 1 + states % 3, 2, time(seed)));
        Peak modal = Solvers.solve(problem, ID);
        Peak hybrid = Solvers.solve(problem, "norm.hybrid");
        assertTrue(modal.lower() <= hybrid.upper() && hybrid.lower() <= modal.upper());
        assertTrue(modal.upper() <= modal.lower() * (1 + 1.01e-10));
    }

    /** The eigenvalues are spoiled on purpose, so that the error stands far above the oracle's own. */
    @Property(seed = "1", tries = 30)
    void theErrorBoundHoldsForAWrongDecomposition(@ForAll long seed) {
        var random = new Seeded(seed);
        StateSpace model = random.stable(7, 2, 2, time(seed));
        Eigenbasis exact = basis(model);
        List<Complex> moved =
                exact.poles().stream().map(pole -> pole.times(1 + 1e-7)).toList();
        var spoiled =
                decomposition(model, moved, new Eigenbasis(exact.states(), exact.a(), moved, exact.v(), exact.w()));
        var form = new ModalForm(model, spoiled);
        var error = new ModalError(model, spoiled, form);
        var enclosure = new Enclosure(model, form, error);
        for (Mode mode : spoiled.modes()) {
            double frequency = mode.frequency(model.time());
            Complex s = model.time().point(frequency);
            double[] closeness =
                    moved.stream().mapToDouble(pole -> 1 / s.minus(pole).abs()).toArray();
            assertTrue(Oracle.norm(difference(model, form, s)) <= error.within(closeness));

            Anchor anchor = enclosure.anchorAt(frequency);
            double beside = frequency + anchor.radius() / 50;
            ZMatrixRMaj left =
                    ComplexDense.minus(difference(model, form, model.time().point(beside)), anchor.offset());
            assertTrue(Oracle.norm(left) <= anchor.errorWithin(frequency, beside));
        }
    }

    @Property(seed = "1", tries = 30)
    void noIntervalIsClearedBelowAGainInIt(@ForAll long seed) {
        var random = new Seeded(seed);
        StateSpace model = random.withFeedthrough(random.stable(6, 2, 3, time(seed)));
        Eigenbasis basis = basis(model);
        Decomposition modes = decomposition(model, basis.poles(), basis);
        var form = new ModalForm(model, modes);
        var enclosure = new Enclosure(model, form, new ModalError(model, modes, form));
        Peak peak = Solvers.solve(PeakGain.hinf(model));
        double top = Double.isFinite(peak.frequency()) ? peak.frequency() : 1;
        Anchor anchor = enclosure.anchorAt(top);
        for (int trial = 0; trial < 30; trial++) {
            double inside = trial % 2 == 0 ? top : random.uniform(0, 10);
            double width = Math.pow(10, random.uniform(-6, 1));
            double from = Math.max(0, inside - width * random.uniform(0, 1));
            double level = Oracle.gain(model, inside) * (1 - 1e-12);
            assertNotEquals(Enclosure.Verdict.BELOW, enclosure.test(from, from + width, level, anchor));
        }
    }

    private static ZMatrixRMaj difference(StateSpace model, ModalForm form, Complex s) {
        return ComplexDense.minus(Oracle.transfer(model, s), form.taylorCoefficients(s, 0)[0]);
    }

    @Test
    void itFindsAPeakThatNoResonanceAnnounces() {
        StateSpace hump = Models.scalar(-1, 1, -1, 0).plus(Models.scalar(-4, 4, 1, 0));
        Peak peak = Solvers.solve(PeakGain.hinf(Models.sideBySide(List.of(hump, resonance(90, 0.01, 0.6 - 1e-9)))), ID);
        assertNorm(0.6, peak, 1e-14);
        assertEquals(2, peak.frequency(), 1e-6);
    }

    @Test
    void itProvesThePeakThoughTheBoundOnItsErrorIsFarAboveTheTolerance() {
        StateSpace model = Models.mixed(resonance(1, 1e-3, 1).plus(Models.scalar(-1e6, 1, 1, 0)), 1);
        Peak peak = Solvers.solve(PeakGain.hinf(model), ID);
        assertEquals(Solvers.solve(PeakGain.hinf(model), "norm.hybrid").value(), peak.value(), 1e-10);
    }

    @Test
    void itIsTheDefaultAndNeedsNoHamiltonian() {
        StateSpace model = new Seeded(2).stable(20, 2, 2);
        Solution<Peak> solution = Solvers.solution(PeakGain.hinf(model));
        assertIsPeak(model, solution.result(), 1e-9);
        assertEquals(ID, solution.trace().solver().id());
        assertFalse(solution.trace().toString().contains("hamiltonian."));
    }

    @Test
    void itDeclinesWhatItCannotProveAndTheHybridMethodAnswers() {
        StateSpace defective =
                StateSpace.of(new double[][] {{-1, 1}, {0, -1}}, new double[][] {{0}, {1}}, new double[][] {{1, 0}});
        for (StateSpace model : List.of(defective, Models.scalar(-1, 1, -2, 1))) {
            assertThrows(NoSolverException.class, () -> Solvers.solve(PeakGain.hinf(model), ID));
            Solution<Peak> solution = Solvers.solution(PeakGain.hinf(model));
            assertNorm(1, solution.result(), 1e-14);
            assertEquals("norm.hybrid", solution.trace().solver().id());
        }
    }

    @Property(seed = "1", tries = 60)
    void theSmallKernelsAgreeWithLapack(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 8) int rows,
            @ForAll @IntRange(min = 1, max = 8) int columns) {
        var random = new Seeded(seed);
        ZMatrixRMaj g = ComplexDense.complex(random.gaussian(rows, columns), random.gaussian(rows, columns));
        double largest = ComplexSvd.valuesOf(g)[0];
        assertEquals(largest, SmallGain.largest(g), 1e-14 * largest);
        assertTrue(SmallGain.isBelow(g, largest * (1 + 1e-13)));
        assertFalse(SmallGain.isBelow(g, largest * (1 - 1e-13)));
    }
}
