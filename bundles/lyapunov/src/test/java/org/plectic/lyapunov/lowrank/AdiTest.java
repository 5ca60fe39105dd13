package org.plectic.lyapunov.lowrank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.CancelledException;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Request;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.ModalSplit;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;
import org.plectic.testkit.SparseModels;

class AdiTest {
    private static final StateSpace CONVECTION = SparseModels.heat(9, 15);

    static Stream<StateSpace> models() {
        return Stream.of(
                SparseModels.heat(9, 0),
                CONVECTION,
                SparseModels.withMass(CONVECTION, 1),
                SparseModels.withResonance(CONVECTION, 300, 1e-2, 2),
                SparseModels.sampled(CONVECTION, 0.01),
                new Seeded(3).stable(30, 2, 2));
    }

    @ParameterizedTest
    @MethodSource("models")
    void agreesWithTheDenseSolution(StateSpace model) {
        var problem = LyapunovEquation.forControllability(model);
        LyapunovSolution solution = Solvers.solve(problem, "adi");
        assertTrue(solution.isLowRank() && solution.residual() <= 1e-10);
        assertTrue(solution.z().columns() <= model.states());
        assertClose(
                Solvers.solve(problem, "hammarling").x().dense(), solution.x().dense(), 1e-8);
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesBothGramians(StateSpace model) {
        GramianFactors dense = Solvers.solve(Gramians.of(model), "hammarling");
        GramianFactors low = Solvers.solve(Gramians.of(model), "adi");
        assertClose(
                Dense.outerGram(dense.controllability().dense()),
                Dense.outerGram(low.controllability().dense()),
                1e-8);
        assertClose(
                Dense.outerGram(dense.observability().dense()),
                Dense.outerGram(low.observability().dense()),
                1e-8);
    }

    @Test
    void reportsTheTrueResidual() {
        LyapunovSolution solution = Solvers.solve(LyapunovEquation.forControllability(CONVECTION), "adi");
        DMatrixRMaj ax = Dense.times(CONVECTION.a().dense(), solution.x().dense());
        DMatrixRMaj q = Dense.outerGram(CONVECTION.b().dense());
        double residual = Norms.spectral(Dense.plus(Dense.plus(ax, Dense.transpose(ax)), q)) / Norms.spectral(q);
        assertEquals(residual, solution.residual(), 0.02 * residual);
    }

    @Test
    void isTheDefaultForALargeSparseModelAndCompressesItsFactor() {
        var solution = Solvers.solution(LyapunovEquation.forControllability(SparseModels.heat(36, 0)));
        assertEquals("lyapunov.adi", solution.trace().solver().id());
        assertTrue(solution.result().z().columns() < 40);
    }

    @Test
    void movesTheFeedthroughOutOfAlgebraicEquations() {
        StateSpace plain = new Seeded(1).withFeedthrough(CONVECTION);
        StateSpace model = SparseModels.withAlgebraicPorts(plain);
        GramianFactors low = Solvers.solve(Gramians.of(model), "adi");
        assertClose(plain.d().dense(), low.realization().orElseThrow().d().dense(), 1e-14);
        assertEquals(0, Oracle.distance(plain, low.realization().orElseThrow(), Complex.imaginary(3)), 1e-12);
        assertEquals(hankelNorm(plain, Solvers.solve(Gramians.of(plain))), hankelNorm(model, low), 1e-9);
    }

    @Test
    void namesAnUnstablePole() {
        var problem = Gramians.of(SparseModels.withResonance(CONVECTION, 50, -0.02, 1));
        var failure = assertThrows(NoSolutionException.class, () -> Solvers.solve(problem, "adi"));
        assertTrue(failure.getMessage().contains("1 ± 50i"), failure.getMessage());
    }

    @Test
    void solvesForAZeroInput() {
        var problem = LyapunovEquation.factored(CONVECTION.a(), Matrix.zeros(CONVECTION.states(), 2));
        assertEquals(0, Solvers.solve(problem, "adi").z().columns());
    }

    @Test
    void stopsWhenCancelled() {
        var polls = new AtomicInteger();
        Request request = Request.defaults().withMethod("adi").withCancellation(() -> polls.incrementAndGet() > 2);
        assertThrows(CancelledException.class, () -> Solvers.registry().solve(Gramians.of(CONVECTION), request));
    }

    @Test
    void splitsOffUnstableModesAndCopiesOfThem() {
        StateSpace once = SparseModels.withResonance(SparseModels.shifted(SparseModels.heat(7, 5), 45), 50, -0.02, 1);
        StateSpace model = SparseModels.withMass(SparseModels.withResonance(once, 50, -0.02, 2), 2);
        StabilityParts parts = Solvers.solve(ModalSplit.of(model));
        assertEquals(5, parts.unstablePoles().size());
        for (double frequency : new double[] {0, 20, 50}) {
            double error = Oracle.distance(model, parts.stable().plus(parts.rest()), Complex.imaginary(frequency));
            assertEquals(0, error, 1e-9 * Oracle.gain(model, frequency));
        }
        assertTrue(Solvers.solve(Gramians.of(parts.stable()), "adi").accuracy() < 1e-9);
    }

    private static double hankelNorm(StateSpace model, GramianFactors factors) {
        DMatrixRMaj er = Dense.times(
                model.eOrIdentity().dense(), factors.controllability().dense());
        return Norms.spectral(Dense.transposeTimes(factors.observability().dense(), er));
    }

    private static void assertClose(DMatrixRMaj expected, DMatrixRMaj actual, double tolerance) {
        assertEquals(0, Norms.frobenius(Dense.minus(expected, actual)), tolerance * Norms.frobenius(expected));
    }
}
