package org.plectic.hamiltonian.periodic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.testkit.Seeded;

class PeriodicQzTest {
    private static final Runnable NEVER_CANCELLED = () -> {};

    /** Factors Qᵢ·Tᵢ·Qᵢ₊₁ᴴ with triangular Tᵢ, so the eigenvalues are the products of the diagonals. */
    private static final class Example {
        private final List<Mat> originals = new ArrayList<>();
        private final List<RotatedMatrix> bases = new ArrayList<>();
        private final FormalProduct product;

        Example(Seeded seeded, double[][] diagonals, boolean[] inverted, boolean complex) {
            int order = diagonals[0].length;
            List<Mat> q = Stream.generate(() -> unitary(seeded, order, complex))
                    .limit(inverted.length)
                    .toList();
            List<Factor> factors = new ArrayList<>();
            for (int i = 0; i < inverted.length; i++) {
                DMatrixRMaj t = Dense.combination(
                        1, Dense.diagonal(diagonals[i]), 0.05, Blocks.upperPart(seeded.gaussian(order, order), 1));
                Mat left = q.get(inverted[i] ? (i + 1) % q.size() : i);
                Mat right = q.get(inverted[i] ? i : (i + 1) % q.size());
                originals.add(left.times(Mat.of(t).times(right.h())));
                factors.add(new Factor(RotatedMatrix.of(originals.get(i).toMatrix(), complex), inverted[i]));
                bases.add(RotatedMatrix.identity(order, complex));
            }
            product = new FormalProduct(factors);
            IntStream.range(0, bases.size()).forEach(i -> product.track(i, bases.get(i)));
            product.reduceToHessenbergForm(NEVER_CANCELLED);
        }

        void assertBackwardStableSchurForm() {
            for (int i = 0; i < product.length(); i++) {
                Factor factor = product.factor(i);
                int next = (i + 1) % product.length();
                Mat left = Mat.of(bases.get(factor.inverted() ? next : i).toMatrix());
                Mat right = Mat.of(bases.get(factor.inverted() ? i : next).toMatrix());
                Mat expected = left.times(originals.get(i)).times(right.h());
                assertEquals(
                        0, expected.minus(Mat.of(factor.matrix().toMatrix())).norm(), 1e-13 * expected.norm());
                Matrix form = factor.matrix().toMatrix();
                assertEquals(form.realPart(), Matrix.of(Blocks.upperPart(form.dense(), i == 0 ? -1 : 0)));
            }
        }
    }

    private static Mat unitary(Seeded seeded, int order, boolean complex) {
        return complex
                ? Mats.complex(Mat.of(seeded.gaussian(order, order)), Mat.of(seeded.gaussian(order, order)))
                        .qr()
                        .fullQ()
                : Mat.of(seeded.orthogonal(order));
    }

    @Property(tries = 25, seed = "1")
    void findsAndReordersTheEigenvaluesOfAnyProduct(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 7) int length,
            @ForAll @IntRange(min = 1, max = 45) int order,
            @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        var diagonals = new double[length][];
        var inverted = new boolean[length];
        double[] expected = new double[order];
        Arrays.fill(expected, 1);
        for (int i = 0; i < length; i++) {
            inverted[i] = i > 0 && seeded.random().nextBoolean();
            diagonals[i] = seeded.random()
                    .doubles(order, -1, 1)
                    .map(x -> x + Math.signum(x))
                    .toArray();
            for (int j = 0; j < order; j++) {
                expected[j] *= inverted[i] ? 1 / diagonals[i][j] : diagonals[i][j];
            }
        }
        var example = new Example(seeded, diagonals, inverted, complex);
        List<Complex> values = PeriodicQz.schurForm(example.product, NEVER_CANCELLED);
        Arrays.sort(expected);
        assertArrayEquals(
                expected, values.stream().mapToDouble(Complex::re).sorted().toArray(), 1e-7);

        int moved = Reordering.moveToTop(example.product, j -> values.get(j).re() < 0, NEVER_CANCELLED);
        List<Complex> reordered = example.product.eigenvalues();
        IntStream.range(0, order)
                .forEach(j -> assertEquals(j < moved, reordered.get(j).re() < 0));
        example.assertBackwardStableSchurForm();
    }

    @Test
    void keepsTheSmallEigenvaluesOfALongProduct() {
        var diagonals = new double[40][];
        Arrays.fill(diagonals, new double[] {10, 1, 0.1, 1e-3});
        var example = new Example(new Seeded(2), diagonals, new boolean[40], false);
        double[] logarithms = PeriodicQz.eigenvalues(example.product, NEVER_CANCELLED).stream()
                .mapToDouble(value -> Math.log10(value.re()))
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {-120, -40, 0, 40}, logarithms, 1e-11);
    }

    @Property(tries = 25, seed = "3")
    void singularFactorsGiveExactZerosAndInfinities(
            @ForAll long seed, @ForAll @IntRange(max = 6) int zero, @ForAll @IntRange(max = 6) int infinite) {
        var seeded = new Seeded(seed);
        DMatrixRMaj h = Blocks.upperPart(seeded.gaussian(7, 7), -1);
        DMatrixRMaj b = Blocks.upperPart(seeded.gaussian(7, 7), 0);
        DMatrixRMaj c = Blocks.upperPart(seeded.gaussian(7, 7), 0);
        b.set(zero, zero, 0);
        c.set(infinite, infinite, 0);
        var product = new FormalProduct(List.of(
                Factor.of(RotatedMatrix.of(h)), Factor.inverseOf(RotatedMatrix.of(c)), Factor.of(RotatedMatrix.of(b))));
        List<Complex> values = PeriodicQz.eigenvalues(product, NEVER_CANCELLED);
        assertTrue(values.contains(Complex.ZERO) && values.contains(Complex.real(Double.POSITIVE_INFINITY)));
        DoubleStream byQz =
                GeneralizedSchur.eigenvaluesOf(Dense.times(b, h), c).stream().mapToDouble(z -> Math.atan(z.abs()));
        assertArrayEquals(
                byQz.sorted().toArray(),
                values.stream().mapToDouble(z -> Math.atan(z.abs())).sorted().toArray(),
                1e-8);
    }

    /** The standard shifts leave a cyclic permutation as it is. */
    @Test
    void convergesOnACyclicPermutation() {
        DMatrixRMaj cycle = Blocks.selectColumns(Dense.identity(8), new int[] {1, 2, 3, 4, 5, 6, 7, 0});
        var product = new FormalProduct(
                List.of(Factor.of(RotatedMatrix.of(cycle)), Factor.inverseOf(RotatedMatrix.identity(8, false))));
        for (Complex value : PeriodicQz.eigenvalues(product, NEVER_CANCELLED)) {
            assertEquals(1, value.abs(), 1e-14);
            assertEquals(1, Math.cos(8 * value.arg()), 1e-14);
        }
    }
}
