package org.plectic.hamiltonian.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.testkit.Solvers;

class EigenvaluesTest {
    private static Spectrum spectrum(HamiltonianMatrix h, String method) {
        return Solvers.solve(HamiltonianEigenvalues.of(h), method);
    }

    @Property(tries = 40, seed = "11")
    void everySolverFindsExactPairsAndTheAxis(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n, @ForAll @IntRange(max = 3) int onAxis) {
        int imaginary = Math.min(n, onAxis);
        var known = Known.random(seed, n, imaginary);
        for (String method : Solvers.accepting(HamiltonianEigenvalues.of(known.h()))) {
            Spectrum spectrum = spectrum(known.h(), method);
            Known.assertSameValues(known.eigenvalues(), spectrum.eigenvalues(), 1e-11);
            Known.assertExactPairs(spectrum.eigenvalues());
            assertEquals(imaginary, spectrum.imaginaryFrequencies().length, method);
        }
    }

    @Test
    void earlyDeflationKeepsTheAccuracy() {
        var known = Known.random(3, 150, 7);
        Known.assertSameValues(known.eigenvalues(), spectrum(known.h(), "urv").eigenvalues(), 1e-11);
    }
}
