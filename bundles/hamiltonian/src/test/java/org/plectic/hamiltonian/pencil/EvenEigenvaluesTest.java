package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.hamiltonian.pencil.Pencils.assertClosedUnder;
import static org.plectic.hamiltonian.pencil.Pencils.assertEigenvectors;
import static org.plectic.hamiltonian.pencil.Pencils.assertSameSpectrum;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.linalg.Dense;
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
        for (String method : List.of("pencil-urv", "even-urv")) {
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

    @Property(tries = 15, seed = "4")
    void unitsDoNotMatter(@ForAll long seed, @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        EvenPencil pencil = Pencils.random(seeded, 12, complex ? 0 : 3, complex);
        double[] units = seeded.random()
                .ints(pencil.order(), -40, 41)
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray();
        EvenPencil scaled = Pencils.congruent(pencil, Matrix.of(Dense.diagonal(units)));
        EvenPencil fast = EvenPencil.of(scaled.n(), Matrices.map(scaled.m(), x -> Dense.scaled(0x1p600, x)));
        assertSameSpectrum(
                Spectra.scaled(Pencils.unstructured(pencil.n(), pencil.m(), 12), 600),
                spectrum(fast, Eigenvectors.NONE, "pencil-urv").eigenvalues(),
                1e-10);
    }

    @Test
    void aMultipleEigenvalueGetsIndependentVectors() {
        EvenPencil pencil = Pencils.hidden(new Seeded(5), Collections.nCopies(4, Pencils.oscillator(3)));
        Spectrum spectrum = spectrum(pencil, Eigenvectors.ALL, "pencil-urv");
        assertEigenvectors(pencil.n(), pencil.m(), spectrum, 1e-12);
        assertTrue(Matrices.rcond(spectrum.vectors().orElseThrow()) > 0.01);
        assertEquals(3, spectrum.imaginaryFrequencies()[0], 1e-13);
    }

    @Test
    void aZeroMGivesExactZeros() {
        EvenPencil pencil = EvenPencil.of(Matrix.of(new Seeded(6).skewSymmetric(6)), Matrix.zeros(6, 6));
        assertEquals(
                Collections.nCopies(6, Complex.ZERO),
                spectrum(pencil, Eigenvectors.ALL, "pencil-urv").eigenvalues());
    }
}
