package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;

/** What every solver of {@link HamiltonianEigenvalues} must do: all eigenvalues, exact pairs, and the axis. */
public abstract class HamiltonianContract extends Contract<HamiltonianEigenvalues, Spectrum> {
    private static final double TOLERANCE = 1e-11;

    private final Map<HamiltonianEigenvalues, List<Complex>> expected = new ConcurrentHashMap<>();

    @Override
    protected HamiltonianEigenvalues solvable(Seeded seeded, int size) {
        var known = KnownHamiltonian.of(seeded, size, seeded.random().nextInt(Math.min(size, 3) + 1));
        HamiltonianMatrix h = known.h();
        List<Complex> values = known.eigenvalues();
        if (seeded.random().nextInt(3) == 0) {
            // H + iτI is Hamiltonian too.
            double shift = seeded.uniform(0.1, 0.2);
            h = HamiltonianMatrix.of(Matrix.of(h.matrix(), Matrix.of(Dense.scaled(shift, Dense.identity(2 * size)))));
            values = values.stream().map(Complex.imaginary(shift)::plus).toList();
        }
        var problem = HamiltonianEigenvalues.of(h);
        problem = seeded.random().nextBoolean() ? problem.withVectors() : problem;
        expected.put(problem, values);
        return problem;
    }

    @Override
    protected void verify(HamiltonianEigenvalues problem, Spectrum result) {
        List<Complex> values = Objects.requireNonNull(expected.get(problem));
        KnownHamiltonian.assertSameValues(values, result.eigenvalues(), TOLERANCE);
        KnownHamiltonian.assertExactPairs(result.eigenvalues());
        assertEquals(countOnAxis(values), countOnAxis(result.eigenvalues()), "eigenvalues on the axis");
        if (problem.wantsVectors()) {
            assertEigenvectors(problem.matrix().matrix(), result, TOLERANCE);
        }
    }

    /** Each column is an eigenvector of unit length, up to a residual relative to the matrix. */
    public static void assertEigenvectors(Matrix matrix, Spectrum spectrum, double tolerance) {
        Mat vectors = Mat.of(spectrum.vectors().orElseThrow());
        Mat images = Mat.of(matrix).times(vectors);
        assertEquals(matrix.rows(), vectors.columns());
        for (int j = 0; j < vectors.columns(); j++) {
            Mat x = vectors.columns(j, j + 1);
            double residual = images.columns(j, j + 1)
                    .minus(x.times(spectrum.vectorEigenvalues().get(j)))
                    .norm();
            assertEquals(1, x.norm(), 1e-13);
            assertEquals(0, residual, tolerance * matrix.norm(), "the residual of eigenvector " + j);
        }
    }

    private static long countOnAxis(List<Complex> values) {
        return values.stream().filter(value -> value.re() == 0).count();
    }
}
