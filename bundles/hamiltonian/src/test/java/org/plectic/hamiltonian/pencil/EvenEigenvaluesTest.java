package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.hamiltonian.pencil.Pencils.assertClosedUnder;
import static org.plectic.hamiltonian.pencil.Pencils.assertEigenvectors;
import static org.plectic.hamiltonian.pencil.Pencils.assertSameSpectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Request;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class EvenEigenvaluesTest {
    private static Spectrum spectrum(EvenPencil pencil, Eigenvectors vectors, String method) {
        return Solvers.solve(EvenEigenvalues.of(pencil).withVectors(vectors), method);
    }

    @Property(tries = 40, seed = "1")
    void realPencilsOfIndexOneAgreeWithQz(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 30) int half,
            @ForAll @IntRange(min = 0, max = 5) int kernel,
            @ForAll Eigenvectors vectors) {
        EvenPencil pencil = Pencils.random(new Seeded(seed), 2 * half, kernel, false);
        for (String method : List.of("pencil-urv", "even-urv", "even-deflation")) {
            Spectrum spectrum = spectrum(pencil, vectors, method);
            assertEquals(kernel, spectrum.infinite());
            assertSameSpectrum(Pencils.unstructured(pencil.n(), pencil.m(), 2 * half), spectrum.eigenvalues(), 1e-9);
            assertClosedUnder(Complex::negate, spectrum.eigenvalues());
            assertClosedUnder(Complex::conjugate, spectrum.eigenvalues());
            if (vectors != Eigenvectors.NONE) {
                assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-13);
            }
        }
    }

    @Property(tries = 20, seed = "2")
    void complexPencilsAgreeWithQz(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int order) {
        EvenPencil pencil = Pencils.random(new Seeded(seed), order, 0, true);
        Spectrum spectrum = spectrum(pencil, Eigenvectors.ALL, "pencil-urv");
        assertSameSpectrum(Pencils.unstructured(pencil.n(), pencil.m(), order), spectrum.eigenvalues(), 1e-9);
        assertClosedUnder(value -> value.conjugate().negate(), spectrum.eigenvalues());
        assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-13);
    }

    @Property(tries = 20, seed = "3")
    void closeImaginaryEigenvaluesOfOppositeSignsStayOnTheAxis(@ForAll long seed) {
        var seeded = new Seeded(seed);
        EvenPencil others = Pencils.paired(Dense.identity(6), seeded.gaussian(6, 6));
        EvenPencil pencil =
                Pencils.hidden(seeded, List.of(Pencils.oscillator(2), Pencils.oscillator(-2.000001), others));
        Spectrum spectrum = Solvers.solve(ShhEigenvalues.of(pencil.toShh()).withVectors(Eigenvectors.IMAGINARY));
        assertArrayEquals(new double[] {2, 2.000001}, spectrum.imaginaryFrequencies(), 1e-12);
        assertEquals(2, spectrum.vectorEigenvalues().size());
        assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-14);
    }

    /**
     * A block with the eigenvalues i·centre ± √−height, under an integer congruence that rounds nothing. The height is below
     * the rounding errors of the decomposition.
     */
    @Property(tries = 30, seed = "6")
    void aPairThatNearlyMeetsEndsOnTheRightSideOfTheAxis(
            @ForAll long seed, @ForAll boolean onAxis, @ForAll @IntRange(max = 1) int centre) {
        Random random = new Random(seed);
        double height = onAxis ? 0x1p-46 : -0x1p-46;
        DMatrixRMaj j = Pencils.oscillator(1).n().dense();
        DMatrixRMaj flat = Dense.diagonal(1, height);
        DMatrixRMaj turning = Dense.scaled(centre, j);
        EvenPencil tangent = centre == 0
                ? EvenPencil.of(Matrix.of(j), Matrix.of(flat))
                : EvenPencil.of(
                        Matrix.of(Blocks.blockDiagonal(j, j)),
                        Matrix.of(Blocks.twoByTwo(flat, Dense.negated(turning), turning, flat)));
        EvenPencil sum = Pencils.sum(List.of(tangent, Pencils.paired(Dense.identity(3), Dense.diagonal(3, 4, 5))));
        DMatrixRMaj lower = Dense.identity(sum.order());
        for (int i = 1; i < sum.order(); i++) {
            lower.set(i, random.nextInt(i), random.nextBoolean() ? 1 : -1);
        }
        EvenPencil pencil = Pencils.congruent(sum, Matrix.of(Dense.gram(lower)));
        Spectrum spectrum = spectrum(pencil, Eigenvectors.IMAGINARY, "pencil-urv");
        assertEquals(onAxis ? centre + 1 : 0, spectrum.vectorEigenvalues().size());
        assertClosedUnder(Complex::negate, spectrum.eigenvalues());
        assertClosedUnder(Complex::conjugate, spectrum.eigenvalues());
        assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-13);
    }

    @Property(tries = 15, seed = "4")
    void unitsDoNotMatter(@ForAll long seed, @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        EvenPencil pencil = Pencils.random(seeded, 12, complex ? 0 : 3, complex);
        double[] units = seeded.random()
                .ints(pencil.order(), -40, 41)
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray();
        EvenPencil scaled = Pencils.congruent(pencil, Matrix.of(Dense.diagonal(units)));
        EvenPencil fast =
                EvenPencil.of(scaled.n(), Mat.of(scaled.m()).times(0x1p600).toMatrix());
        assertSameSpectrum(
                Spectra.scaled(Pencils.unstructured(pencil.n(), pencil.m(), 12), 600),
                spectrum(fast, Eigenvectors.NONE, "pencil-urv").eigenvalues(),
                1e-10);
    }

    @Property(tries = 20, seed = "5")
    void anyKroneckerStructureAtInfinityLeavesTheFiniteEigenvalues(@ForAll long seed, @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        Random random = seeded.random();
        EvenPencil finite = Pencils.sum(List.of(
                Pencils.oscillator(seeded.uniform(1, 2)), Pencils.paired(Dense.identity(3), seeded.conditioned(3, 2))));
        List<EvenPencil> blocks = new ArrayList<>(List.of(finite));
        for (int k = random.nextInt(1, 4); k > 0; k--) {
            blocks.add(
                    random.nextBoolean()
                            ? Pencils.infiniteBlock(1 + 2 * random.nextInt(3), random.nextBoolean() ? 1 : -1)
                            : Pencils.paired(
                                    Blocks.fromRows(new double[] {0, 1}, new double[] {0, 0}), Dense.identity(2)));
        }
        int order = Pencils.sum(blocks).order();
        EvenPencil pencil = Pencils.congruent(
                Pencils.sum(blocks),
                Mat.of(Pencils.gaussian(seeded, order, complex)).qr().fullQ().toMatrix());
        for (String method : Solvers.accepting(EvenEigenvalues.of(pencil))) {
            Spectrum spectrum = spectrum(pencil, Eigenvectors.ALL, method);
            assertEquals(order - 8, spectrum.infinite());
            assertSameSpectrum(Pencils.unstructured(finite.n(), finite.m(), 8), spectrum.eigenvalues(), 1e-10);
            assertClosedUnder(value -> value.conjugate().negate(), spectrum.eigenvalues());
            assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pencil-urv", "even-urv", "even-deflation"})
    void aSingularPencilHasNoSpectrum(String method) {
        EvenPencil singular =
                Pencils.paired(Blocks.fromRows(new double[] {1, 0}), Blocks.fromRows(new double[] {0, 1}));
        EvenPencil pencil = Pencils.hidden(new Seeded(7), List.of(Pencils.oscillator(1), singular));
        assertThrows(NoSolutionException.class, () -> spectrum(pencil, Eigenvectors.NONE, method));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pencil-urv", "even-urv", "even-deflation"})
    void theRankToleranceDecidesWhatIsInfinite(String method) {
        EvenPencil fast = Pencils.paired(Dense.diagonal(1e-7), Dense.identity(1));
        var problem = EvenEigenvalues.of(Pencils.hidden(new Seeded(8), List.of(Pencils.oscillator(1), fast)));
        Request coarse = Request.defaults().withMethod(method).withOption("rank-tolerance", "1e-5");
        assertEquals(0, Solvers.solve(problem, method).infinite());
        assertEquals(2, Solvers.registry().solve(problem, coarse).result().infinite());
    }

    @Test
    void aMultipleEigenvalueGetsIndependentVectors() {
        EvenPencil pencil = Pencils.hidden(new Seeded(5), Collections.nCopies(4, Pencils.oscillator(3)));
        Spectrum spectrum = spectrum(pencil, Eigenvectors.ALL, "pencil-urv");
        assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-12);
        assertTrue(Mat.of(spectrum.vectors().orElseThrow()).lu().rcond() > 0.01);
        assertEquals(3, spectrum.imaginaryFrequencies()[0], 1e-13);
    }

    @Test
    void anEigenvalueThatOverflowsIsRefused() {
        EvenPencil pencil = Pencils.paired(Dense.diagonal(1e-300), Dense.diagonal(1e300));
        assertThrows(NoSolutionException.class, () -> Solvers.solve(EvenEigenvalues.of(pencil)));
    }

    @Test
    void aZeroMGivesExactZeros() {
        EvenPencil pencil = EvenPencil.of(Matrix.of(new Seeded(6).skewSymmetric(6)), Matrix.zeros(6, 6));
        assertEquals(
                Collections.nCopies(6, Complex.ZERO),
                spectrum(pencil, Eigenvectors.ALL, "pencil-urv").eigenvalues());
    }
}
