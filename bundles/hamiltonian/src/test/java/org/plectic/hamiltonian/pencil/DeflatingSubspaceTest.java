package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.algebra.Mats.beside;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.pencil.DeflatingSubspace;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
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
                Mat.of(Pencils.gaussian(seeded, 2 * half, complex)).qr().fullQ().toMatrix());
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
        Mat nu = Mat.of(pencil.n()).times(Mat.of(subspace.basis()));
        Mat mu = Mat.of(pencil.m()).times(Mat.of(subspace.basis()));
        double[] values = beside(nu, mu).singularValues();
        assertEquals(0, values[dimension], 1e-13 * values[0]);

        Pencils.assertSameSpectrum(
                Pencils.unstructured(
                        nu.h().times(nu).toMatrix(), nu.h().times(mu).toMatrix(), dimension),
                subspace.eigenvalues(),
                1e-9);
    }
}
