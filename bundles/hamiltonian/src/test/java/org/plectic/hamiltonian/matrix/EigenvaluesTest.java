package org.plectic.hamiltonian.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.testkit.KnownHamiltonian.assertExactPairs;
import static org.plectic.testkit.KnownHamiltonian.assertSameValues;
import static org.plectic.testkit.KnownHamiltonian.blocks;
import static org.plectic.testkit.KnownHamiltonian.disguised;
import static org.plectic.testkit.KnownHamiltonian.hamiltonian;
import static org.plectic.testkit.KnownHamiltonian.withNegatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.Request;
import org.plectic.api.Solution;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexSchur;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.HamiltonianContract;
import org.plectic.testkit.KnownHamiltonian;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class EigenvaluesTest extends HamiltonianContract {
    private static List<Complex> eigenvalues(DMatrixRMaj h, String method) {
        return Solvers.solve(HamiltonianEigenvalues.of(hamiltonian(h)), method).eigenvalues();
    }

    private static DMatrixRMaj uncoupled(DMatrixRMaj a) {
        return blocks(a, Dense.zeros(a.numRows, a.numRows), Dense.zeros(a.numRows, a.numRows));
    }

    @Property(tries = 12, seed = "3")
    void bothFormsOfSquareReductionFindExactPairs(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int n) {
        var known = KnownHamiltonian.of(new Seeded(seed), n, 2);
        for (String explicit : List.of("false", "true")) {
            Request request = Request.defaults().withMethod("square-reduced").withOption("explicit", explicit);
            Spectrum spectrum = Solvers.registry()
                    .solve(HamiltonianEigenvalues.of(known.h()), request)
                    .result();
            assertSameValues(known.eigenvalues(), spectrum.eigenvalues(), 1e-11);
            assertExactPairs(spectrum.eigenvalues());
            assertEquals(2, spectrum.imaginaryFrequencies().length);
        }
    }

    @Example
    void largeMatricesTakeTheBlockedPaths() {
        var known = KnownHamiltonian.of(new Seeded(3), 110, 7);
        Spectrum spectrum = Solvers.solve(HamiltonianEigenvalues.of(known.h()), "urv");

        assertSameValues(known.eigenvalues(), spectrum.eigenvalues(), 1e-11);
        assertEquals(7, spectrum.imaginaryFrequencies().length);
    }

    /** Benner and Kressner's example. */
    @Example
    void tinyRealPartsKeepThreeDigits() {
        var a = Blocks.blockDiagonal(
                Blocks.fromRows(new double[][] {{-1e-6, 1}, {-1, -1e-6}}),
                Blocks.fromRows(new double[][] {{1e-6, 1}, {-1, 1e-6}}));
        var ones = new DMatrixRMaj(4, 4);
        ones.fill(1);

        assertEquals(
                4,
                eigenvalues(blocks(a, ones, ones), "urv").stream()
                        .filter(value -> Math.abs(Math.abs(value.re()) - 5.00000000000375e-13) < 5e-16)
                        .count());
    }

    /** Van Loan's example. */
    @Example
    void squaringLosesHalfTheDigitsOfSmallEigenvaluesAndSaysSo() {
        double[] sizes = {1, 1e-2, 1e-4, 1e-6, 1e-8};
        List<Complex> exact =
                withNegatives(Arrays.stream(sizes).mapToObj(Complex::real).toList());
        DMatrixRMaj h = disguised(uncoupled(Dense.diagonal(sizes)), new Seeded(1));
        Spectrum squared = Solvers.solve(HamiltonianEigenvalues.of(hamiltonian(h)), "square-reduced");

        assertSameValues(exact, eigenvalues(h, "urv"), 2e-15);
        assertSameValues(exact, squared.eigenvalues(), squared.errorScale());
        assertThrows(AssertionError.class, () -> assertSameValues(exact, squared.eigenvalues(), 1e-12));
    }

    @Example
    void unitsDoNotMatter() {
        var seeded = new Seeded(5);
        var known = KnownHamiltonian.of(seeded, 8, 1);
        double[] d = new double[16];
        Arrays.setAll(d, i -> i < 8 ? Math.scalb(1.0, seeded.random().nextInt(81) - 40) : 1 / d[i - 8]);
        DMatrixRMaj h = Dense.scaled(Dense.reciprocals(d), known.h().matrix().dense(), d);
        for (double time : new double[] {1e-250, 1, 1e250}) {
            List<Complex> exact =
                    known.eigenvalues().stream().map(value -> value.times(time)).toList();
            assertSameValues(exact, eigenvalues(Dense.scaled(time, h), "urv"), 1e-12 * time);
        }
    }

    @Example
    void isolatedEigenvaluesAreExact() {
        var a = Blocks.fromRows(new double[][] {{1e-30, 5}, {0, 3}});

        assertSameValues(
                withNegatives(List.of(Complex.real(1e-30), Complex.real(3))), eigenvalues(uncoupled(a), "urv"), 0);
    }

    @Example
    void aCyclicShiftDoesNotStallTheIteration() {
        var shift = new DMatrixRMaj(7, 7);
        var roots = new ArrayList<Complex>();
        for (int i = 0; i < 7; i++) {
            shift.set((i + 1) % 7, i, 1);
            roots.add(Complex.polar(1, 2 * Math.PI * i / 7));
        }

        assertSameValues(withNegatives(roots), eigenvalues(uncoupled(shift), "urv"), 1e-14);
    }

    @Example
    void vectorsOfUncoupledAndMultipleEigenvaluesAreIndependent() {
        for (DMatrixRMaj h : List.of(
                uncoupled(new Seeded(2).gaussian(5, 5)),
                uncoupled(Dense.zeros(3, 3)),
                uncoupled(Dense.identity(3)),
                disguised(uncoupled(Dense.diagonal(2, 2, 2, 1)), new Seeded(4)))) {
            Spectrum spectrum =
                    Solvers.solve(HamiltonianEigenvalues.of(hamiltonian(h)).withVectors(), "urv");

            assertEigenvectors(Matrix.of(h), spectrum, 1e-14);
            assertTrue(Mat.of(spectrum.vectors().orElseThrow()).singularValues()[h.numRows - 1] > 1e-3);
        }
    }

    @Property(tries = 8, seed = "4")
    void complexMatricesAgreeWithLapack(@ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int n) {
        var seeded = new Seeded(seed);
        Matrix h = Matrix.of(
                Matrix.of(blocks(seeded.gaussian(n, n), seeded.symmetric(n), seeded.symmetric(n))),
                SkewHamiltonianTest.random(seeded, n));
        Spectrum spectrum =
                Solvers.solve(HamiltonianEigenvalues.of(HamiltonianMatrix.of(h)).withVectors(), "pvl");

        assertSameValues(ComplexSchur.eigenvaluesOf(h.complex()), spectrum.eigenvalues(), 1e-11);
        assertExactPairs(spectrum.eigenvalues());
        assertEigenvectors(h, spectrum, 1e-13);
    }

    @Example
    void theUnstructuredSolverOwnsUpToPairsNearTheAxis() {
        var a = Blocks.fromRows(new double[][] {{-1e-10, 2}, {-2, -1e-10}});
        var problem = HamiltonianEigenvalues.of(hamiltonian(disguised(uncoupled(a), new Seeded(1))));

        assertArrayEquals(new double[] {2}, Solvers.solve(problem, "qr").imaginaryFrequencies(), 1e-14);
        assertEquals(0, Solvers.solve(problem, "urv").imaginaryFrequencies().length);
    }

    @Example
    void theBalancingBundleIsOptional() {
        var known = KnownHamiltonian.of(new Seeded(1), 3, 0);
        Solution<Spectrum> solution = Solvers.registry()
                .solve(HamiltonianEigenvalues.of(known.h()), Request.defaults().without("balancing"));

        assertSameValues(known.eigenvalues(), solution.result().eigenvalues(), 1e-13);
    }
}
