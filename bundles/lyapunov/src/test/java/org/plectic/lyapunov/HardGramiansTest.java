package org.plectic.lyapunov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.algebra.Mats.diag;
import static org.plectic.linalg.algebra.Mats.filled;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.NoSolutionException;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class HardGramiansTest {
    static Stream<KnownModel> stableModels() {
        return models().filter(known -> known.poles().isStable());
    }

    static Stream<KnownModel> otherModels() {
        return models().filter(known -> !known.poles().isStable());
    }

    private static Stream<KnownModel> models() {
        var seeded = new Seeded(1);
        return HardModels.all(seeded).stream()
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)));
    }

    @ParameterizedTest
    @MethodSource("stableModels")
    void bothFactorsGiveTheH2Norm(KnownModel known) {
        Realization g = Realization.of(known.model());
        GramianFactors factors = Solvers.solve(Gramians.of(known.model()));
        assertH2Norm(known, g.c().times(Mat.of(factors.controllability())).norm());
        assertH2Norm(known, g.b().t().times(Mat.of(factors.observability())).norm());
    }

    @ParameterizedTest
    @MethodSource("stableModels")
    void theSolutionItselfGivesTheH2Norm(KnownModel known) {
        StateSpace model = known.model();
        var equation = LyapunovEquation.factored(model.a(), model.b())
                .withE(model.eOrIdentity())
                .withDiscreteTime(model.isDiscrete());
        var solution = Solvers.solution(equation);
        assertH2Norm(
                known,
                Math.sqrt(Mat.of(solution.result().x())
                        .congruence(Mat.of(model.c()).t())
                        .get(0, 0)));
        assertEquals(List.of(), solution.warnings());
    }

    @ParameterizedTest
    @MethodSource("otherModels")
    void noOtherModelHasGramians(KnownModel known) {
        assertThrows(NoSolutionException.class, () -> Solvers.solve(Gramians.of(known.model())));
    }

    /** For six equal poles p, the variance is Σ C(k + 5, 5)²p²ᵏ. With p = 31/32 the coefficients are exact. */
    @Test
    void anAutoregressionNearAUnitRootHasItsVariance() {
        double p = 31.0 / 32;
        double[] binomials = {6, 15, 20, 15, 6, 1};
        Mat a = filled(6, 6, (i, j) -> i == 0 ? -binomials[j] * Math.pow(-p, j + 1) : i == j + 1 ? 1 : 0);
        double variance = 0;
        double impulse = 1;
        for (int k = 0; k < 3000; k++) {
            variance += impulse * impulse;
            impulse *= p * (k + 6) / (k + 1);
        }
        var equation = LyapunovEquation.of(a.toMatrix(), diag(1, 0, 0, 0, 0, 0).toMatrix())
                .withDiscreteTime(true);
        assertEquals(1, Solvers.solve(equation).x().get(5, 5) / variance, 1e-10);
    }

    @Test
    void aFactorThatTheDataHardlyFixGetsAWarning() {
        StateSpace model = new Seeded(1).withPoles(List.of(new Complex(-1e-12, 2), Complex.real(-1)), 1, 1);
        var solution = Solvers.solution(LyapunovEquation.forControllability(model));
        assertTrue(solution.warnings().get(0).contains("nearly singular"), solution.warnings()::toString);
    }

    /** The radius of a multiple pole reaches the mirror image of the other, but rounding does not. */
    @Test
    void aMultiplePoleIsNotMistakenForAMirrorImage() {
        Mat a = Mat.of(new double[][] {{-1, 3, 5, 2}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}});
        Mat x = diag(1, 2, 3, 4);
        Mat q = a.times(x).symmetric().times(-2);
        Matrix found =
                Solvers.solve(LyapunovEquation.of(a.toMatrix(), q.toMatrix())).x();
        assertEquals(0, Mat.of(found).minus(x).norm(), 1e-12);
    }

    @Test
    void anIllConditionedECostsTheFactorNoResidual() {
        var seeded = new Seeded(3);
        Realization g = Realization.of(seeded.stable(20, 2, 2));
        Mat e = Mat.of(seeded.conditioned(20, 1e12));
        var equation = LyapunovEquation.forFactor(
                        e.times(g.a()).toMatrix(), e.times(g.b()).toMatrix())
                .withE(e.toMatrix());
        assertEquals(0, Solvers.solve(equation).residual(), 1e-9);
    }

    private static void assertH2Norm(KnownModel known, double withoutD) {
        assertEquals(1, Math.hypot(withoutD, known.model().d().norm()) / known.h2Norm(), 1e-7);
    }
}
