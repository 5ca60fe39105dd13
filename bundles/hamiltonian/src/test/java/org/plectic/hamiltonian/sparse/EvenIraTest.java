package org.plectic.hamiltonian.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.algebra.Mats.beside;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Request;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.sparse.AxisSweep;
import org.plectic.api.sparse.ImaginaryEigenvalues;
import org.plectic.api.sparse.NearestEigenvalues;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.sparse.LevelPencils;
import org.plectic.linalg.sparse.SparseAssembly;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;
import org.plectic.testkit.SparseModels;

class EvenIraTest {
    /** Example 7.1 of Mehrmann, Schröder and Simoncini, whose eigenvalues have a closed form. */
    private static EvenPencil convection(int side) {
        Matrix a = SparseModels.heat(side, 10).a();
        return EvenPencil.of(
                SparseAssembly.combination(-0.5, a, 0.5, a.transpose()),
                SparseAssembly.combination(-0.5, a, -0.5, a.transpose()));
    }

    /** With t = ωh·wind/2, the pencil is singular where (cos(jπh) + cos(kπh))·√(1 + t²) = 2. */
    private static double[] convectionFrequencies(int side) {
        double h = 1.0 / (side + 1);
        return IntStream.range(0, side * side)
                .mapToDouble(i -> Math.cos((i / side + 1) * Math.PI * h) + Math.cos((i % side + 1) * Math.PI * h))
                .filter(sum -> sum > 1e-9)
                .map(sum -> Math.sqrt(4 / (sum * sum) - 1) / (5 * h))
                .sorted()
                .toArray();
    }

    /** Pairs ±λ for each λ² given, and three algebraic equations. */
    private static EvenPencil withSquares(double... squares) {
        int order = 2 * squares.length + 3;
        var n = new DMatrixRMaj(order, order);
        var m = Dense.identity(order);
        for (int k = 0; k < squares.length; k++) {
            n.set(2 * k, 2 * k + 1, 1);
            n.set(2 * k + 1, 2 * k, -1);
            m.set(2 * k, 2 * k, -squares[k]);
        }
        DMatrixRMaj u = Blocks.blockDiagonal(new Seeded(1).orthogonal(order - 3), Dense.identity(3));
        return EvenPencil.of(Matrix.of(Dense.times(Dense.transpose(u), n, u)), Matrix.of(Dense.congruence(u, m)));
    }

    static Stream<Complex> shifts() {
        return Stream.of(
                Complex.ZERO,
                Complex.real(0.1),
                Complex.imaginary(0.5),
                Complex.imaginary(convectionFrequencies(16)[0]));
    }

    @ParameterizedTest
    @MethodSource("shifts")
    void findsDoubleImaginaryEigenvaluesExactlyOnTheAxis(Complex shift) {
        Spectrum spectrum =
                Solvers.solve(NearestEigenvalues.of(convection(16), shift, 6).withVectors());
        assertTrue(spectrum.eigenvalues().stream().allMatch(value -> value.re() == 0));
        double[] found = spectrum.eigenvalues().stream()
                .mapToDouble(Complex::im)
                .filter(im -> im > 0)
                .sorted()
                .toArray();
        assertArrayEquals(Arrays.copyOf(convectionFrequencies(16), 6), found, 1e-10);
        Mat vectors = Mat.of(spectrum.vectors().orElseThrow());
        assertEquals(12, beside(vectors.re(), vectors.im()).svd().rank(1e-6));
    }

    @Test
    void keepsAQuadrupleWhole() {
        StateSpace model = new Seeded(4).stable(24, 2, 2);
        EvenPencil pencil = LevelPencils.ofGain(model, 2 * Oracle.peakGain(model));
        List<Complex> all = Solvers.solve(EvenEigenvalues.of(pencil)).eigenvalues();
        for (int count = 1; count <= 6; count++) {
            List<Complex> few = Solvers.solve(NearestEigenvalues.of(pencil, Complex.imaginary(1), count)
                            .withVectors())
                    .eigenvalues();
            Comparator<Complex> byDistance = Comparator.comparingDouble(
                    value -> value.times(value).plus(Complex.ONE).abs());
            for (Complex wanted :
                    all.stream().sorted(byDistance).limit(few.size()).toList()) {
                assertTrue(few.stream().anyMatch(value -> value.minus(wanted).abs() < 1e-9), wanted.toString());
            }
            assertTrue(few.size() >= 2 * count && few.stream().allMatch(value -> few.contains(value.conjugate())));
        }
    }

    @Test
    void givesAllThatASmallPencilHas() {
        var solution = Solvers.solution(
                NearestEigenvalues.of(withSquares(4, -9, 0), Complex.real(2), 5).withVectors());
        double[] sizes = solution.result().eigenvalues().stream()
                .mapToDouble(Complex::abs)
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {0, 0, 2, 2, 3, 3}, sizes, 1e-6);
        assertEquals(1, solution.warnings().size());
    }

    @Test
    void refusesASingularPencil() {
        var pencil = EvenPencil.of(
                Matrix.of(new double[][] {{0, 1, 0}, {-1, 0, 0}, {0, 0, 0}}), Matrix.of(Dense.diagonal(1, 1, 0)));
        assertThrows(NoSolutionException.class, () -> Solvers.solve(NearestEigenvalues.of(pencil, Complex.ONE, 1)));
    }

    @Test
    void sweepFindsEveryCrossingAcrossSixDecades() {
        double[] frequencies = {1e-3, 0.5, 0.500001, 7, 40, 1e3};
        double[] squares = DoubleStream.concat(
                        Arrays.stream(frequencies).map(omega -> -omega * omega),
                        IntStream.range(0, 50).mapToDouble(k -> Math.pow(1.3, k - 10)))
                .toArray();
        AxisSweep sweep = Solvers.solve(ImaginaryEigenvalues.of(withSquares(squares)));
        assertTrue(sweep.isComplete());
        assertArrayEquals(
                frequencies,
                sweep.frequencies().stream().mapToDouble(Double::doubleValue).toArray(),
                1e-7);
    }

    @Test
    void sweepSaysWhenItWasCutShort() {
        var problem = ImaginaryEigenvalues.of(convection(16)).withBand(new Band(0, 10));
        assertFalse(Solvers.registry()
                .solve(problem, Request.defaults().withOption("sweep-shifts", "1"))
                .result()
                .isComplete());
    }
}
