package org.plectic.hamiltonian.pencil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.ComplexQr;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;

/** The few operations that the solvers need alike for real and complex matrices. */
final class Matrices {
    private Matrices() {}

    static Matrix times(Matrix a, Matrix b) {
        return a.isComplex() || b.isComplex()
                ? Matrix.of(ComplexDense.times(a.complex(), b.complex()))
                : Matrix.of(Dense.times(a.dense(), b.dense()));
    }

    /** Applies a real linear map to both parts. */
    static Matrix map(Matrix a, UnaryOperator<DMatrixRMaj> map) {
        Matrix real = Matrix.of(map.apply(a.dense()));
        return a.isComplex()
                ? Matrix.of(real, Matrix.of(map.apply(a.imaginaryPart().dense())))
                : real;
    }

    static Matrix rows(Matrix a, int count) {
        return map(a, x -> Blocks.rows(x, 0, count));
    }

    static Matrix adjoint(Matrix a) {
        return a.isComplex() ? Matrix.of(ComplexDense.adjoint(a.complex())) : a.transpose();
    }

    /** X ⊕ corner. */
    static Matrix bordered(Matrix a, double corner) {
        Matrix wider = map(a, x -> Blocks.blockDiagonal(x, Dense.zeros(1, 1)));
        DMatrixRMaj real = wider.dense();
        real.set(a.rows(), a.rows(), corner);
        return a.isComplex() ? Matrix.of(Matrix.of(real), wider.imaginaryPart()) : Matrix.of(real);
    }

    /** The power of two of the largest entry. */
    static int exponent(Matrix a) {
        return a.isZero() ? 0 : Math.getExponent(a.maxAbs());
    }

    /** The multiple by a power of two whose largest entry is near 1. */
    static Matrix normalized(Matrix a) {
        return map(a, x -> Dense.scaled(Math.scalb(1.0, -exponent(a)), x));
    }

    static Matrix withUnitColumns(Matrix a) {
        return Matrix.of(ComplexDense.normalizeColumns(a.complex()));
    }

    /** The reciprocal of the condition number, roughly. */
    static double rcond(Matrix a) {
        if (a.isEmpty()) {
            return 1;
        }
        return a.isComplex()
                ? ComplexLu.of(a.complex()).rcond()
                : Lu.of(a.dense()).rcond();
    }

    /** An orthonormal basis of the columns' dominant span. Sorting the rows keeps the small ones accurate. */
    static Matrix orthonormalBasis(Matrix a, int rank) {
        if (rank == 0) {
            return Matrix.zeros(a.rows(), 0);
        }
        double[] sizes = rowNorms(a);
        int[] order = IntStream.range(0, a.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Matrix sorted = map(a, x -> Blocks.selectRows(x, order));
        Matrix q = a.isComplex()
                ? Matrix.of(ComplexQr.pivoted(sorted.complex()).thinQ())
                : Matrix.of(Qr.pivoted(sorted.dense()).thinQ());
        return map(q, x -> Blocks.selectRows(Blocks.columns(x, 0, rank), Blocks.inversePermutation(order)));
    }

    static double[] rowNorms(Matrix a) {
        double[] norms = Arrays.stream(a.toRows()).mapToDouble(Norms::length).toArray();
        if (a.isComplex()) {
            double[] imaginary = rowNorms(a.imaginaryPart());
            Arrays.setAll(norms, i -> Math.hypot(norms[i], imaginary[i]));
        }
        return norms;
    }

    static int[] zeroRows(Matrix a) {
        double[] norms = rowNorms(a);
        return IntStream.range(0, norms.length).filter(i -> norms[i] == 0).toArray();
    }

    static int[] nonzeroRows(Matrix a) {
        double[] norms = rowNorms(a);
        return IntStream.range(0, norms.length).filter(i -> norms[i] != 0).toArray();
    }

    /** F·Uᵀ·X·V, from the transposed bases. */
    static DMatrixRMaj folded(DMatrixRMaj uTransposed, DMatrixRMaj x, DMatrixRMaj vTransposed) {
        return Blocks.reverseRows(Dense.timesTranspose(Dense.times(uTransposed, x), vTransposed));
    }

    /** The leading quarter of a square matrix. */
    static RotatedMatrix top(RotatedMatrix x) {
        return x.block(0, x.rows() / 2);
    }

    /** The trailing quarter, transposed about its antidiagonal. */
    static RotatedMatrix bottom(RotatedMatrix x) {
        return x.block(x.rows() / 2, x.rows()).pertransposed();
    }
}
