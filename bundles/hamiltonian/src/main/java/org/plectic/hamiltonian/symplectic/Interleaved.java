package org.plectic.hamiltonian.symplectic;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;

/**
 * Vectors of order 2n with the entries k and n + k side by side, at 2k and 2k + 1.
 *
 * <p>In this order the part of a matrix that a symplectic reduction has yet to treat is one contiguous block, and a
 * vector reads as n complex numbers, on which the orthogonal symplectic matrices act as the unitary ones.
 */
final class Interleaved {
    private Interleaved() {}

    /** Zero rows, padded to whole vectors. */
    static double[][] rows(int count, int half) {
        return new double[count][RowKernels.padded(2 * half)];
    }

    /** The positions from a pair on, widened to whole vectors. */
    static Span from(int pair, int half) {
        return new Span(2 * pair & -8, RowKernels.padded(2 * half));
    }

    /** A square matrix with its rows and its columns interleaved. */
    static double[][] of(DMatrixRMaj matrix) {
        int n = matrix.numRows / 2;
        double[][] result = rows(2 * n, n);
        for (int i = 0; i < 2 * n; i++) {
            interleave(matrix.data, 2 * n * i, n, result[i < n ? 2 * i : 2 * (i - n) + 1]);
        }
        return result;
    }

    /** The columns of a matrix, each as a row. */
    static double[][] columnsOf(DMatrixRMaj matrix) {
        int n = matrix.numRows / 2;
        double[] transposed = Dense.transpose(matrix).data;
        double[][] result = rows(matrix.numCols, n);
        for (int j = 0; j < result.length; j++) {
            interleave(transposed, 2 * n * j, n, result[j]);
        }
        return result;
    }

    /** Undoes {@link #columnsOf}. */
    static DMatrixRMaj asColumns(double[][] vectors, int n) {
        var transposed = new DMatrixRMaj(vectors.length, 2 * n);
        for (int j = 0; j < vectors.length; j++) {
            for (int k = 0; k < n; k++) {
                transposed.data[2 * n * j + k] = vectors[j][2 * k];
                transposed.data[2 * n * j + n + k] = vectors[j][2 * k + 1];
            }
        }
        return Dense.transpose(transposed);
    }

    private static void interleave(double[] source, int offset, int n, double[] target) {
        for (int k = 0; k < n; k++) {
            target[2 * k] = source[offset + k];
            target[2 * k + 1] = source[offset + n + k];
        }
    }
}
