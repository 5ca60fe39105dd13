package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.fromRows;
import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.congruence;
import static org.plectic.linalg.Dense.diagonal;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Problem;
import org.plectic.api.Request;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.Deflation;
import org.plectic.api.staircase.PalindromicDeflation;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.even.SymplecticReduction;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class DeflationTest {
    private static List<DeflatedPencil> byEachMethod(Problem<DeflatedPencil> problem) {
        return List.of(
                Solvers.solve(problem, "unitary"),
                Solvers.registry()
                        .solve(problem, Request.defaults().withOption("congruences", "1"))
                        .result(),
                Solvers.solve(problem, "schur-complement"));
    }

    @Property(tries = 50, seed = "1")
    void leavesTheFiniteEigenvaluesAndTheirSubspace(@ForAll long seed, @ForAll boolean indexOne) {
        var known = new KnownPencil(new Seeded(seed), indexOne ? 1 : 5, false);
        for (DeflatedPencil part : byEachMethod(Deflation.of(known.pencil))) {
            KnownPencil.assertSpectrum(known.eigenvalues, part.n(), part.m(), 1e-9);
            assertEquals(part.m(), known.pencil.withMatrices(part.n(), part.m()).m());
            Mat v = Mat.of(part.v());
            Mat moved = v.times(Mat.of(part.n()).solve(Mat.of(part.m())));
            Mat residual = Mat.of(known.pencil.n())
                    .times(moved)
                    .minus(Mat.of(known.pencil.m()).times(v));
            assertEquals(0, residual.norm(), 1e-10 * v.norm());
        }
    }

    /** The first example of Mehrmann and Xu at its hardest. */
    @Property(tries = 20, seed = "2")
    void aNearlySingularBlockAtInfinityDoesNoHarm(@ForAll long seed) {
        double beta = 1e-5;
        DMatrixRMaj x = new Seeded(seed).conditioned(7, 10);
        DMatrixRMaj j = SymplecticReduction.j(1).toReal();
        Matrix n = Matrix.of(transposeTimes(x, times(blockDiagonal(j, scaled(beta, j), zeros(3, 3)), x)));
        Matrix m = Matrix.of(congruence(x, diagonal(2, 3, 3, 2, 100, Math.sqrt(1e-7), 1e-7)));
        List<Complex> expected = DoubleStream.of(1, -1, 1 / beta, -1 / beta)
                .mapToObj(factor -> Complex.imaginary(factor * Math.sqrt(6)))
                .toList();
        for (DeflatedPencil part : byEachMethod(Deflation.of(n, m))) {
            KnownPencil.assertSpectrum(expected, part.n(), part.m(), 1e-7);
        }
    }

    @Test
    void aSingularPencilHasNoFinitePart() {
        var problem = Deflation.of(new KnownPencil(new Seeded(3), 3, true).pencil);
        assertThrows(NoSolutionException.class, () -> Solvers.solve(problem));
    }

    /** λAᵀ − σA for [0 1; a 0] ⊕ a symmetric block ⊕ J has the eigenvalues σa and σ/a, σ three times, and −σ twice. */
    @Property(tries = 20, seed = "4")
    void removesAnEigenvalueOfAPalindromicPencil(@ForAll long seed, @ForAll boolean anti) {
        var seeded = new Seeded(seed);
        int sigma = anti ? -1 : 1;
        DMatrixRMaj x = seeded.conditioned(7, 5);
        DMatrixRMaj blocks = blockDiagonal(
                fromRows(new double[][] {{0, 1}, {4, 0}}),
                diagonal(1, -2, 3),
                SymplecticReduction.j(1).toReal());
        var problem = PalindromicDeflation.of(Matrix.of(transposeTimes(x, times(blocks, x))), sigma, true);
        for (int removed : new int[] {1, -1}) {
            List<Complex> expected = DoubleStream.of(4, 0.25, 1, 1, 1, -1, -1)
                    .filter(value -> sigma * value != removed)
                    .mapToObj(value -> Complex.real(sigma * value))
                    .toList();
            for (DeflatedPencil part : byEachMethod(problem.withEigenvalue(removed))) {
                KnownPencil.assertSpectrum(expected, part.n(), part.m(), 1e-11);
                assertEquals(
                        0,
                        frobenius(combination(
                                1, part.n().dense(), -sigma, transpose(part.m().dense()))));
            }
        }
    }
}
