package org.plectic.hamiltonian.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;
import org.plectic.linalg.algebra.Rounding;

/**
 * Eigenvectors of a real block upper triangular matrix with small diagonal blocks, by back substitution.
 *
 * <p>A pivot is raised to the rounding level of the whole matrix, not of the eigenvalue as in LAPACK. That keeps the two
 * vectors of a double eigenvalue apart, however small the eigenvalue is.
 */
final class BlockTriangular {
    private static final double HUGE = 0x1p300;

    private final double[][] t;
    private final int[] blockStarts;
    private final double leastPivot;
    private final RowKernels kernels;

    BlockTriangular(DMatrixRMaj matrix) {
        t = Blocks.toRows(matrix);
        leastPivot = Rounding.EPSILON * Math.max(Norms.maxAbs(matrix), Rounding.EPSILON);
        kernels = RowKernels.forWork(Math.pow(t.length, 3) / 10);
        blockStarts = new int[t.length];
        for (int end = t.length; end > 0; ) {
            int start = end - 1;
            for (int i = start; i >= start; i--) {
                for (int j = 0; j < start; j++) {
                    start = t[i][j] == 0 ? start : j;
                }
            }
            Arrays.fill(blockStarts, start, end, start);
            end = start;
        }
    }

    /** The real and the imaginary part of a vector for this eigenvalue of the diagonal block that holds a position. */
    double[][] eigenvector(int position, Complex value) {
        int end = position + 1;
        while (end < t.length && blockStarts[end] == blockStarts[position]) {
            end++;
        }
        var x = new double[2][t.length];
        var sums = new double[2][t.length];
        for (int to = end; to > 0; to = blockStarts[to - 1]) {
            var block = new Span(blockStarts[to - 1], to);
            kernels.addDots(sums, t, x, block, new Span(to, end));
            Complex[] part = solve(shifted(block, value, sums), to == end);
            double largest = 0;
            for (int i = 0; i < part.length; i++) {
                x[0][block.from() + i] = part[i].re();
                x[1][block.from() + i] = part[i].im();
                largest = Math.max(largest, Math.abs(part[i].re()) + Math.abs(part[i].im()));
            }
            for (int i = block.from(); largest > HUGE && i < end; i++) {
                x[0][i] /= largest;
                x[1][i] /= largest;
            }
        }
        return x;
    }

    /** [D − λI, −s] for a diagonal block D. */
    private Complex[][] shifted(Span block, Complex value, double[][] sums) {
        var system = new Complex[block.size()][block.size() + 1];
        for (int i = 0; i < block.size(); i++) {
            int row = block.from() + i;
            for (int j = 0; j < block.size(); j++) {
                system[i][j] = Complex.real(t[row][block.from() + j]);
            }
            system[i][i] = system[i][i].minus(value);
            system[i][block.size()] = new Complex(-sums[0][row], -sums[1][row]);
        }
        return system;
    }

    /** Elimination with complete pivoting. Of a singular block it gives a null vector, by setting the last unknown to 1. */
    private Complex[] solve(Complex[][] system, boolean singular) {
        int size = system.length;
        int[] unknowns = IntStream.range(0, size).toArray();
        for (int k = 0; k < size; k++) {
            bringPivotUp(system, unknowns, k);
            for (int i = k + 1; i < size; i++) {
                Complex factor = system[i][k].dividedBy(system[k][k]);
                for (int j = k + 1; j <= size; j++) {
                    system[i][j] = system[i][j].minus(factor.times(system[k][j]));
                }
            }
        }
        var x = new Complex[size];
        for (int k = size - 1; k >= 0; k--) {
            Complex rest = system[k][size];
            for (int j = k + 1; j < size; j++) {
                rest = rest.minus(system[k][j].times(x[unknowns[j]]));
            }
            x[unknowns[k]] = singular && k == size - 1 ? Complex.ONE : rest.dividedBy(system[k][k]);
        }
        return x;
    }

    private void bringPivotUp(Complex[][] system, int[] unknowns, int k) {
        int row = k;
        int column = k;
        double largest = 0;
        for (int i = k; i < system.length; i++) {
            for (int j = k; j < system.length; j++) {
                double size = Math.abs(system[i][j].re()) + Math.abs(system[i][j].im());
                if (size > largest) {
                    largest = size;
                    row = i;
                    column = j;
                }
            }
        }
        Collections.swap(Arrays.asList(system), k, row);
        for (Complex[] equation : system) {
            Collections.swap(Arrays.asList(equation), k, column);
        }
        int unknown = unknowns[k];
        unknowns[k] = unknowns[column];
        unknowns[column] = unknown;
        system[k][k] = largest < leastPivot ? Complex.real(leastPivot) : system[k][k];
    }
}
