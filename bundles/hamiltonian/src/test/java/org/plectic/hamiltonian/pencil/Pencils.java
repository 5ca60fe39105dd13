package org.plectic.hamiltonian.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexGeneralizedSchur;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;

/** Pencils with known properties, and the assertions that their tests share. */
final class Pencils {
    private Pencils() {}

    static Matrix gaussian(Seeded seeded, int order, boolean complex) {
        Matrix real = Matrix.of(seeded.gaussian(order, order));
        return complex ? Matrix.of(real, Matrix.of(seeded.gaussian(order, order))) : real;
    }

    /** A random pencil whose N has this rank, and zero rows after it. */
    static EvenPencil random(Seeded seeded, int rank, int kernel, boolean complex) {
        UnaryOperator<DMatrixRMaj> padded = x -> Blocks.blockDiagonal(x, Dense.zeros(kernel, kernel));
        Matrix n = Matrix.of(padded.apply(seeded.skewSymmetric(rank)));
        Matrix m = Matrix.of(seeded.symmetric(rank + kernel));
        return complex
                ? EvenPencil.of(
                        Matrix.of(n, Matrix.of(padded.apply(seeded.symmetric(rank)))),
                        Matrix.of(m, Matrix.of(seeded.skewSymmetric(rank + kernel))))
                : EvenPencil.of(n, m);
    }

    /** λ[0 I; −I 0] − [0 A; Aᵀ 0] has the eigenvalues of A and −A. */
    static EvenPencil paired(DMatrixRMaj e, DMatrixRMaj a) {
        DMatrixRMaj rows = Dense.zeros(e.numRows, e.numRows);
        DMatrixRMaj columns = Dense.zeros(e.numCols, e.numCols);
        return EvenPencil.of(
                Matrix.of(Blocks.twoByTwo(rows, e, Dense.negated(Dense.transpose(e)), columns)),
                Matrix.of(Blocks.twoByTwo(rows, a, Dense.transpose(a), columns)));
    }

    /** The block with the eigenvalues ±iω, on which M has the sign of ω. */
    static EvenPencil oscillator(double omega) {
        return EvenPencil.of(Matrix.of(new double[][] {{0, 1}, {-1, 0}}), Matrix.of(Dense.diagonal(omega, omega)));
    }

    /** A Jordan block of odd size at infinity. */
    static EvenPencil infiniteBlock(int size, int sign) {
        var n = new double[size][size];
        var m = new double[size][size];
        for (int i = 0; i < size; i++) {
            m[i][size - 1 - i] = sign;
            if (i > 0) {
                n[i][size - i] = i < size - i ? 1 : -1;
            }
        }
        return EvenPencil.of(Matrix.of(n), Matrix.of(m));
    }

    static EvenPencil sum(List<EvenPencil> blocks) {
        return EvenPencil.of(
                Matrix.of(Blocks.blockDiagonal(
                        blocks.stream().map(block -> block.n().dense()).toArray(DMatrixRMaj[]::new))),
                Matrix.of(Blocks.blockDiagonal(
                        blocks.stream().map(block -> block.m().dense()).toArray(DMatrixRMaj[]::new))));
    }

    static EvenPencil congruent(EvenPencil pencil, Matrix x) {
        return EvenPencil.of(
                Mat.of(x).h().times(Mat.of(pencil.n()).times(Mat.of(x))).toMatrix(),
                Mat.of(x).h().times(Mat.of(pencil.m()).times(Mat.of(x))).toMatrix());
    }

    static EvenPencil hidden(Seeded seeded, List<EvenPencil> blocks) {
        EvenPencil sum = sum(blocks);
        return congruent(sum, Matrix.of(seeded.orthogonal(sum.order())));
    }

    /** The smallest eigenvalues by LAPACK's QZ. */
    static List<Complex> unstructured(Matrix n, Matrix m, int count) {
        return ComplexGeneralizedSchur.eigenvaluesOf(m.complex(), n.complex()).stream()
                .sorted(Comparator.comparingDouble(Complex::abs))
                .limit(count)
                .toList();
    }

    static void assertSameSpectrum(List<Complex> expected, List<Complex> found, double relativeError) {
        assertEquals(expected.size(), found.size());
        List<Complex> left = new ArrayList<>(found);
        for (Complex value : expected) {
            Complex nearest = Collections.min(
                    left, Comparator.comparingDouble(z -> z.minus(value).abs()));
            assertEquals(0, nearest.minus(value).abs(), relativeError * value.abs(), () -> value + " in " + found);
            left.remove(nearest);
        }
    }

    static void assertClosedUnder(UnaryOperator<Complex> mirror, List<Complex> values) {
        assertSameSpectrum(values.stream().map(mirror).toList(), values, 0);
    }

    static void assertEigenvectors(Matrix n, Matrix m, Spectrum spectrum, double tolerance) {
        Mat vectors = Mat.of(spectrum.vectors().orElseThrow());
        for (int j = 0; j < vectors.columns(); j++) {
            Complex value = spectrum.vectorEigenvalues().get(j);
            Mat x = vectors.columns(j, j + 1);
            Mat shifted = Mat.of(n).times(value).minus(Mat.of(m));
            assertEquals(1, x.norm(), 1e-13);
            assertEquals(0, shifted.times(x).norm(), tolerance * (m.norm() + value.abs() * n.norm()));
        }
    }
}
