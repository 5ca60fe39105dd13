package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.DeflatingSubspace;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.Dense;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class DeflatingSubspaceTest {
    @Property(tries = 30, seed = "1")
    void spansTheStableSubspace(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 14) int half,
            @ForAll @IntRange(min = 0, max = 3) int kernel,
            @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        DMatrixRMaj a = seeded.gaussian(half, half);
        EvenPencil finite = Pencils.congruent(
                Pencils.paired(seeded.conditioned(half, 5), a),
                Matrices.orthonormalBasis(Pencils.gaussian(seeded, 2 * half, complex), 2 * half));
        EvenPencil pencil = complex ? finite : Pencils.sum(List.of(finite, Pencils.random(seeded, 0, kernel, false)));
        assertStableSubspace(pencil, half);
    }

    /** Half of the embedded subspace is not enough here: it would miss directions. */
    @Test
    void takesADecoupledPencil() {
        assertStableSubspace(Pencils.paired(Dense.identity(4), Dense.diagonal(1, -2, 3, -2)), 4);
    }

    @Test
    void anImaginaryEigenvalueLeavesNoSolution() {
        EvenPencil pencil = Pencils.hidden(new Seeded(1), List.of(Pencils.oscillator(1.5), Pencils.oscillator(1.5e3)));
        var refusal = assertThrows(NoSolutionException.class, () -> Solvers.solve(DeflatingSubspace.stable(pencil)));
        assertTrue(refusal.getMessage().contains("imaginary axis"));
    }

    /** [NU MU] has the rank of U, and the pencil restricted to U has the stable eigenvalues. */
    private static void assertStableSubspace(EvenPencil pencil, int dimension) {
        Subspace subspace = Solvers.solve(DeflatingSubspace.stable(pencil), "pencil-urv");
        assertEquals(dimension, subspace.basis().columns());
        Matrix nu = Matrices.times(pencil.n(), subspace.basis());
        Matrix mu = Matrices.times(pencil.m(), subspace.basis());
        double[] values = ComplexSvd.valuesOf(ComplexDense.beside(nu.complex(), mu.complex()));
        assertEquals(0, values[dimension], 1e-13 * values[0]);
        Matrix left = Matrices.adjoint(nu);
        Pencils.assertSameSpectrum(
                Pencils.unstructured(Matrices.times(left, nu), Matrices.times(left, mu), dimension),
                subspace.eigenvalues(),
                1e-9);
    }
}
