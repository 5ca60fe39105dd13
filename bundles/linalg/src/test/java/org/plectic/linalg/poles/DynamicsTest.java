package org.plectic.linalg.poles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.api.model.TimeBase.CONTINUOUS;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.diag;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;

class DynamicsTest {
    private static final TimeBase DISCRETE = TimeBase.sampled(1);

    private final Random random = new Random(3);

    /** With unit resistors and one end grounded, det K = 1 and K⁻¹ has the diagonal 1, 2, 3, … */
    @ParameterizedTest
    @CsvSource({"12, 15", "40, 15", "150, 15", "30, 24"})
    void aStiffLadderKeepsItsSlowPoles(int n, int decades) {
        double[] c = random.doubles(n).map(u -> Math.pow(10, -decades * u)).toArray();
        Mat k = chain(n, 1).negated();
        Mat a = k.scaleRows(Dense.reciprocals(c));
        double timeConstants =
                IntStream.range(0, n).mapToDouble(i -> (i + 1) * c[i]).sum();
        double logDeterminant =
                -IntStream.range(0, n).mapToDouble(i -> Math.log(c[i])).sum();
        int[] equations = shuffled(n);
        for (Dynamics ladder : List.of(
                Dynamics.of(a, CONTINUOUS),
                Dynamics.of(disguised(a), CONTINUOUS),
                Dynamics.of(k.rows(equations), CONTINUOUS).withE(diag(c).rows(equations)))) {
            PoleAnalysis analysis = ladder.poles();
            assertTrue(analysis.isStable());
            assertEquals(
                    1, analysis.values().stream().mapToDouble(p -> -1 / p.re()).sum() / timeConstants, 1e-8);
            assertEquals(
                    logDeterminant,
                    analysis.values().stream()
                            .mapToDouble(p -> Math.log(p.abs()))
                            .sum(),
                    1e-7);
        }
        var model = new Realization(k, eye(n).columns(0, 1), eye(n).rows(n - 1, n), zeros(1, 1));
        Realization triangular =
                Dynamics.of(k, CONTINUOUS).withE(diag(c)).schur().transform(model);
        assertEquals(1, triangular.at(Complex.ZERO).get(0, 0), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 0, 0", "-1e-6, 0, 1", "0, 1, 0", "3e-16, 1, 0"})
    void theLeakOfALadderDecidesItsSlowestPole(double leak, long touching, long unstable) {
        double[] rates = random.doubles(20).map(u -> Math.pow(10, 15 * u)).toArray();
        var poles = Dynamics.of(disguised(chain(20, leak).negated().scaleRows(rates)), CONTINUOUS)
                .poles()
                .toMap();
        assertEquals(touching, poles.onBoundary().size());
        assertEquals(unstable, poles.unstable().size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9994, 1.0006})
    void aCascadeKeepsThePolesOfItsSections(double radius) {
        Mat section = Mat.of(new double[][] {{2 * radius * Math.cos(0.01), -radius * radius}, {1, 0}});
        Mat a = filled(
                110, 110, (i, j) -> i / 2 == j / 2 ? section.get(i % 2, j % 2) : i / 2 > j / 2 && i % 2 == 0 ? 3 : 0);
        for (Pole pole : Dynamics.of(disguised(a), DISCRETE).poles().poles()) {
            assertEquals(radius, pole.value().abs(), 1e-13);
            assertEquals(radius < 1 ? Side.STABLE : Side.UNSTABLE, pole.side());
        }
    }

    /** The coefficients of (z − r)ᵏ are exact here, and the QR algorithm alone scatters the roots by ε^(1/k). */
    @ParameterizedTest
    @CsvSource({"4, 8, true", "6, 6, true", "8, 4, true", "5, 10, false"})
    void aMultipleRootIsStableIfItsCoefficientsCanTell(int k, int bits, boolean canTell) {
        double root = 1 - Math.scalb(1.0, -bits);
        PoleAnalysis analysis = Dynamics.of(companion(root, k), DISCRETE).poles();
        assertEquals(canTell, analysis.isStable());
        assertTrue(analysis.toMap().unstable().isEmpty());
    }

    @Test
    void integratorsAndLosslessModesLieOnTheBoundary() {
        Mat free = chain(6, 0);
        Mat rigid = blocks(zeros(6, 6), eye(6), free.negated(), free.times(-0.25));
        assertEquals(
                2,
                Dynamics.of(disguised(rigid), CONTINUOUS)
                        .poles()
                        .toMap()
                        .onBoundary()
                        .size());
        assertEquals(List.of(Side.ON_BOUNDARY), sides(Dynamics.of(zeros(3, 3), CONTINUOUS)));
        assertEquals(List.of(Side.ON_BOUNDARY), sides(Dynamics.of(rigid.with(6, 6, zeros(6, 6)), CONTINUOUS)));
        assertEquals(List.of(Side.ON_BOUNDARY), sides(Dynamics.of(companion(1, 3), DISCRETE)));
        assertEquals(
                List.of(Side.ON_BOUNDARY), sides(Dynamics.of(Mat.of(new double[][] {{1.3, -1}, {1, 0}}), DISCRETE)));
        assertEquals(List.of(Side.UNDECIDED), sides(Dynamics.of(diag(1 - 0x1p-53), DISCRETE)));
        assertEquals(List.of(Side.STABLE), sides(Dynamics.of(diag(-1e-300, -1e300), CONTINUOUS)));
    }

    @Test
    void aFractionalModelIsJudgedByItsSector() {
        Mat a = Mat.of(new double[][] {{1, 2}, {-2, 1}});
        assertEquals(List.of(Side.STABLE), sides(Dynamics.of(a, TimeBase.fractional(0.7))));
        assertEquals(List.of(Side.UNSTABLE), sides(Dynamics.of(a, TimeBase.fractional(0.71))));
        assertEquals(List.of(Side.UNDECIDED), sides(Dynamics.of(a, TimeBase.fractional(Math.atan(2) * 2 / Math.PI))));
    }

    @Test
    void whatCancellationHasLeftDecidesNothing() {
        Dynamics loop = Dynamics.of(diag(-1e-9), CONTINUOUS);
        assertTrue(loop.withTerms(diag(1)).poles().isStable());
        assertEquals(List.of(Side.UNDECIDED), sides(loop.withTerms(diag(1e8))));
    }

    @Test
    void aDerivedPoleIsCheckedAgainstItsSource() {
        Dynamics derived = Dynamics.of(diag(-1e-17), CONTINUOUS);
        assertFalse(derived.derivedFrom(model(diag(0, -1))).poles().isStable());
        assertFalse(derived.derivedFrom(model(diag(1e-17, -1))).poles().isStable());
        assertTrue(derived.derivedFrom(model(diag(-1e-17, -1))).poles().isStable());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 9, 60})
    void theFormIsAnEquivalenceOfAReduciblePencil(int n) {
        Mat a = filled(n, n, (i, j) -> 3 * i / n >= 3 * j / n ? random.nextGaussian() : 0);
        Mat e = filled(n, n, (i, j) -> 3 * i / n >= 3 * j / n ? random.nextGaussian() : 0)
                .shifted(n);
        int[] equations = shuffled(n);
        SchurForm form = Dynamics.of(a.rows(equations), CONTINUOUS)
                .withE(e.rows(equations))
                .schur();
        assertEquals(
                0,
                form.left()
                        .times(a.rows(equations))
                        .times(form.right())
                        .minus(form.t())
                        .maxAbs(),
                1e-12);
        assertEquals(
                0,
                form.left()
                        .times(e.rows(equations))
                        .times(form.right())
                        .shifted(-1)
                        .maxAbs(),
                1e-12);
        double[] modal = form.leftEigenvectors()
                .times(a.rows(equations))
                .times(form.rightEigenvectors())
                .diagonal();
        for (int k = 0; k < n; k++) {
            assertEquals(form.poles().values().get(k).re(), modal[k], 1e-9);
        }
    }

    @Test
    void aDriftOfTheUnitsAlongALadderIsUndone() {
        double[] rates =
                random.doubles(100).map(u -> Math.scalb(1.0, (int) (50 * u))).toArray();
        var ladder = new Realization(
                        chain(100, 1).negated().scaleRows(rates),
                        diag(rates).columns(0, 1),
                        eye(100).rows(99, 100),
                        zeros(1, 1))
                .withStatesScaled(IntStream.range(0, 100)
                        .mapToDouble(i -> Math.scalb(1.0, 2 * i))
                        .toArray());
        SchurForm form = Dynamics.of(ladder.a(), CONTINUOUS).schur();
        assertTrue(form.poles().isStable());
        assertEquals(1, form.transform(ladder).at(Complex.ZERO).get(0, 0), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void theFormOfAChainOfIntegratorsKeepsItsResponse(int n) {
        Mat q = filled(n, n, (i, j) -> random.nextGaussian()).qr().fullQ();
        var model = new Realization(
                        filled(n, n, (i, j) -> j == i + 1 ? 1 : 0),
                        eye(n).columns(n - 1, n),
                        eye(n).rows(0, 1),
                        zeros(1, 1))
                .projected(q);
        Realization triangular = Dynamics.of(model.a(), CONTINUOUS).schur().transform(model);
        assertEquals(Math.pow(0.5, n), triangular.at(Complex.real(2)).get(0, 0), 1e-13);
    }

    /** Integer mixing keeps the entries exact, and hides the diagonal E that spans twelve decades. */
    @Test
    void anIllConditionedFullEKeepsItsPoles() {
        Mat mixing = filled(5, 5, (i, j) -> Math.min(i, j) + 1);
        double[] c =
                IntStream.range(0, 5).mapToDouble(i -> Math.scalb(1.0, -10 * i)).toArray();
        var poles = Dynamics.of(mixing.times(mixing).negated(), CONTINUOUS)
                .withE(diag(c).congruence(mixing))
                .poles();
        double[] rates =
                poles.values().stream().mapToDouble(p -> -p.re()).sorted().toArray();
        for (int i = 0; i < 4; i++) {
            assertEquals(1, rates[i] * c[i], 1e-8);
        }
    }

    private static List<Side> sides(Dynamics dynamics) {
        return dynamics.poles().poles().stream().map(Pole::side).distinct().toList();
    }

    private static StateSpace model(Mat a) {
        return new Realization(a, eye(a.rows()), eye(a.rows()), zeros(a.rows(), a.rows())).toModel();
    }

    /** Unit springs or resistors in a row, the first node tied to the ground by a leak. */
    private static Mat chain(int n, double leak) {
        return filled(
                n, n, (i, j) -> i != j ? (Math.abs(i - j) == 1 ? -1 : 0) : i == 0 ? 1 + leak : i == n - 1 ? 1 : 2);
    }

    private static Mat companion(double root, int k) {
        var coefficients = new double[k + 1];
        coefficients[0] = 1;
        for (int degree = 1; degree <= k; degree++) {
            for (int i = degree; i > 0; i--) {
                coefficients[i] -= root * coefficients[i - 1];
            }
        }
        return filled(k, k, (i, j) -> i == 0 ? -coefficients[j + 1] : i == j + 1 ? 1 : 0);
    }

    /** With the states in another order and in other units. */
    private Mat disguised(Mat a) {
        int[] order = shuffled(a.rows());
        double[] units =
                random.doubles(a.rows(), -6, 6).map(u -> Math.pow(10, u)).toArray();
        return a.select(order, order).scaleRows(units).scaleColumns(Dense.reciprocals(units));
    }

    private int[] shuffled(int n) {
        var order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
