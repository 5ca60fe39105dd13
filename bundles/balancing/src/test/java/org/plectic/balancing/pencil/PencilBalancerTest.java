package org.plectic.balancing.pencil;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.Request;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.pencil.PencilBalancing;
import org.plectic.api.pencil.PencilScaling;
import org.plectic.api.pencil.ShhPencil;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class PencilBalancerTest {
    private static PencilScaling balance(PencilBalancing problem, String strategy) {
        return Solvers.registry()
                .solve(problem, Request.defaults().withOption("strategy", strategy))
                .result();
    }

    private static EvenPencil scaled(Seeded seeded, DMatrixRMaj n, DMatrixRMaj m, int bits) {
        double[] d = seeded.random()
                .ints(n.numRows, -bits, bits + 1)
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray();
        return EvenPencil.of(Matrix.of(Dense.scaled(d, n, d)), Matrix.of(Dense.scaled(d, m, d)));
    }

    private static DMatrixRMaj j(int half) {
        DMatrixRMaj zero = Dense.zeros(half, half);
        return Blocks.twoByTwo(zero, Dense.identity(half), Dense.negated(Dense.identity(half)), zero);
    }

    /** log₂ of ‖N‖·‖M‖ over the same power of det N, which no multiple of the scaling changes. */
    private static double excess(EvenPencil pencil) {
        double unit = Mat.of(pencil.n()).lu().logAbsDeterminant() / pencil.order();
        return (Math.log(pencil.n().norm()) + Math.log(pencil.m().norm()) - 2 * unit) / Math.log(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"automatic", "threshold"})
    void undoesABadScalingExactly(String strategy) {
        var seeded = new Seeded(1);
        DMatrixRMaj n = seeded.skewSymmetric(12);
        DMatrixRMaj m = seeded.symmetric(12);
        ShhPencil pencil = scaled(seeded, n, m, 20).toShh();
        PencilScaling scaling = balance(PencilBalancing.of(pencil), strategy);
        ShhPencil balanced = scaling.apply(pencil);
        assertEquals(
                balanced.h(),
                Matrix.of(Dense.times(
                        scaling.left().dense(),
                        pencil.h().dense(),
                        scaling.right().dense())));
        assertTrue(excess(balanced.toEven()) < excess(scaled(seeded, n, m, 0)) + 2);
    }

    @ParameterizedTest
    @CsvSource({"norm-ratio, -1", "guarded-norm-ratio, -1", "norm-product, 1"})
    void searchingTheThresholdsImprovesOnPlainScaling(String strategy, int power) {
        var seeded = new Seeded(4);
        DMatrixRMaj m = seeded.gaussian(12, 12);
        Arrays.setAll(m.data, k -> m.data[k] * Math.pow(10, seeded.uniform(-40, 0)));
        EvenPencil pencil = scaled(seeded, j(6), Dense.symmetricPart(m), 0);
        ToDoubleFunction<String> measure = name -> {
            EvenPencil balanced = balance(PencilBalancing.of(pencil), name).apply(pencil);
            double value = Math.log(Norms.oneNorm(balanced.m().dense()))
                    + power * Math.log(Norms.oneNorm(balanced.n().dense()));
            return power < 0 ? Math.abs(value) : value;
        };
        assertTrue(measure.applyAsDouble(strategy) < measure.applyAsDouble("threshold") - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "guarded-norm-product", "bounded-spread"})
    void guardsLimitTheSpreadOfTheFactors(String strategy) {
        var seeded = new Seeded(2);
        EvenPencil pencil = scaled(seeded, seeded.skewSymmetric(12), seeded.symmetric(12), 40);
        DoubleSummaryStatistics factors = Arrays.stream(Dense.diagonalOf(
                        balance(PencilBalancing.of(pencil), strategy).right().dense()))
                .summaryStatistics();
        assertTrue(factors.getMax() / factors.getMin() <= 1e8);
    }

    /** Entries that decay to the underflow threshold are what ruins plain logarithmic scaling. */
    @Test
    void negligibleEntriesHaveNoSay() {
        var m = Dense.zeros(16, 16);
        for (int i = 0; i < 16; i++) {
            for (int k = 0; k < 16; k++) {
                m.set(i, k, Math.pow(10, -20.0 * Math.abs(i - k)));
            }
        }
        EvenPencil pencil = EvenPencil.of(Matrix.of(j(8)), Matrix.of(m));
        assertTrue(excess(balance(PencilBalancing.of(pencil), "threshold").apply(pencil)) > excess(pencil) + 50);
        assertTrue(Solvers.solve(PencilBalancing.of(pencil)).right().isIdentity());
    }

    @Property(tries = 40, seed = "3")
    void theDefaultNeverRaisesTheNorms(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int half, @ForAll @IntRange(max = 30) int bits) {
        var seeded = new Seeded(seed);
        DMatrixRMaj m = seeded.gaussian(2 * half, 2 * half);
        Arrays.setAll(
                m.data,
                k -> k > 0 && seeded.uniform(0, 1) < 0.6 ? 0 : m.data[k] * Math.pow(10, seeded.uniform(-30, 0)));
        EvenPencil pencil = scaled(seeded, j(half), Dense.symmetricPart(m), bits);
        assertTrue(excess(Solvers.solve(PencilBalancing.of(pencil)).apply(pencil)) <= excess(pencil));
    }

    /** A lower norm of M is to be had here, by making N numerically singular. */
    @Test
    void doesNotTradeTheConditionOfOneMatrixForTheOthers() {
        Matrix small = Matrix.of(Dense.diagonal(1, 1e-200, 0, 1, 1e-200, 0));
        assertTrue(Solvers.solve(PencilBalancing.of(EvenPencil.of(Matrix.of(j(3)), small)))
                .right()
                .isIdentity());
        double[] noise = {1, 1e-9, 1e-9, 1, 1e-9, 1e-9};
        EvenPencil nearlySingular = EvenPencil.of(Matrix.of(Dense.scaled(noise, j(3), noise)), Matrix.identity(6));
        assertTrue(Solvers.solve(PencilBalancing.of(nearlySingular)).right().isIdentity());
    }

    @Test
    void isolatesEigenvaluesFromBothHalves() {
        // State 2 drives nothing and has no weight, and nothing drives state 0.
        DMatrixRMaj a = Blocks.fromRows(new double[] {-1, 0, 0}, new double[] {4, -2, 0}, new double[] {5, 6, -3});
        DMatrixRMaj h =
                Blocks.twoByTwo(a, Dense.diagonal(0, 1, 1), Dense.diagonal(1, 1, 0), Dense.negated(Dense.transpose(a)));
        ShhPencil pencil = ShhPencil.of(Matrix.identity(6), Matrix.of(h));
        PencilScaling scaling = Solvers.solve(PencilBalancing.of(pencil));
        ShhPencil balanced = scaling.apply(pencil);
        assertEquals(2, scaling.isolated());
        assertTrue(balanced.s().isIdentity());
        DMatrixRMaj leading = Blocks.columns(balanced.h().dense(), 0, 2);
        assertEquals(Matrix.of(Blocks.upperPart(leading, 0)), Matrix.of(leading));
        assertArrayEquals(new double[] {-3, 1}, Dense.diagonalOf(Blocks.rows(leading, 0, 2)));
        assertEquals(Matrix.of(Dense.times(h, scaling.right().dense())), scaling.restore(balanced.h()));
    }
}
