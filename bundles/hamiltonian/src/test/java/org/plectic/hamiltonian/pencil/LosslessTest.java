package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolverException;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.LosslessEigenvalues;
import org.plectic.api.pencil.LosslessPencil;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class LosslessTest {
    private static Spectrum spectrum(Matrix b, Matrix a, Matrix e) {
        return Solvers.solve(LosslessEigenvalues.of(LosslessPencil.of(b, a, e)).withVectors(Eigenvectors.ALL));
    }

    @Property(tries = 30, seed = "1")
    void agreesWithQz(@ForAll long seed, @ForAll @IntRange(min = 1, max = 45) int order, @ForAll boolean complex) {
        var seeded = new Seeded(seed);
        Mat x = Mat.of(Pencils.gaussian(seeded, order, complex));
        Matrix b = x.minus(x.t()).times(0.5).toMatrix();
        Matrix e = Pencils.gaussian(seeded, order, complex);
        Mat y = Mat.of(Pencils.gaussian(seeded, order, complex));
        Matrix a = y.plus(y.t()).times(0.5).times(Mat.of(e)).toMatrix();
        Matrix product = Mat.of(b).times(Mat.of(a)).toMatrix();
        Spectrum spectrum = spectrum(b, a, e);
        List<Complex> expected = new ArrayList<>(Pencils.unstructured(e, product, order));
        if (order % 2 == 1) {
            expected.set(0, Complex.ZERO);
        }
        Pencils.assertSameSpectrum(expected, spectrum.eigenvalues(), 1e-8);
        Pencils.assertClosedUnder(Complex::negate, spectrum.eigenvalues());
        Pencils.assertEigenvectors(e, product, spectrum, 1e-13);
    }

    /** A uniform LC ladder of n elements resonates at 2·cos(kπ/(n + 1))/√(LC). */
    @Test
    void aLadderOfFemtofaradsAndHenriesHasItsResonancesOnTheAxis() {
        int order = 20;
        var b = new double[order][order];
        var e = new double[order][order];
        List<Complex> expected = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            e[i][i] = i % 2 == 0 ? 1e-16 : 1;
            if (i > 0) {
                b[i][i - 1] = 1;
                b[i - 1][i] = -1;
            }
            expected.add(Complex.imaginary(2e8 * Math.cos((i + 1) * Math.PI / (order + 1))));
        }
        Spectrum spectrum = spectrum(Matrix.of(b), Matrix.identity(order), Matrix.of(e));
        Pencils.assertSameSpectrum(expected, spectrum.eigenvalues(), 1e-13);
        assertTrue(spectrum.eigenvalues().stream().allMatch(value -> value.re() == 0));
    }

    @Test
    void aSingularEIsDeclined() {
        Matrix b = Matrix.of(new double[][] {{0, 1}, {-1, 0}});
        var refusal = assertThrows(
                NoSolverException.class, () -> spectrum(b, Matrix.identity(2), Matrix.of(Dense.diagonal(1, 0))));
        assertTrue(refusal.getMessage().contains("nonsingular E"));
    }
}
