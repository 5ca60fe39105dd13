package org.plectic.hamiltonian.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Reflection;
import org.plectic.linalg.Span;
import org.plectic.linalg.algebra.Rounding;

/** The periodic Schur form of a product AB: QᵀAZ is quasi-triangular and ZᵀBQ triangular, with orthogonal Q and Z. */
public final class PeriodicSchur {
    /** What a swap may leave below the diagonal blocks, in units of their rounding errors. */
    private static final double SWAP_TOLERANCE = 100 * Rounding.EPSILON;

    private final ProductPair pair;
    private final List<Complex> eigenvalues;
    private final Runnable checkpoint;

    /** Computes the form, in the storage of the pair. The checkpoint runs at each sweep and at each move of a block. */
    public PeriodicSchur(ProductPair pair, Runnable checkpoint) {
        this.pair = pair.keepingSchurVectors();
        this.checkpoint = checkpoint;
        eigenvalues = new ArrayList<>(PeriodicQr.eigenvalues(pair, checkpoint));
    }

    /** Along the diagonal; of a conjugate pair, the upper one first. */
    public List<Complex> eigenvalues() {
        return List.copyOf(eigenvalues);
    }

    /** QᵀAZ. */
    public DMatrixRMaj a() {
        return square(pair.a);
    }

    /** ZᵀBQ. */
    public DMatrixRMaj b() {
        return square(pair.b);
    }

    /** Q. */
    public DMatrixRMaj q() {
        return Dense.transpose(square(pair.qt));
    }

    /** Z. */
    public DMatrixRMaj z() {
        return Dense.transpose(square(pair.zt));
    }

    /**
     * Moves the selected eigenvalues to the front, and returns their number. A conjugate pair
     * moves if either member is selected.
     *
     * @throws NotConvergedException if two blocks are too close to be swapped stably
     */
    public int reorder(boolean[] selected) {
        int front = 0;
        for (int k = 0; k < pair.n; ) {
            int size = eigenvalues.get(k).im() == 0 ? 1 : 2;
            if (selected[k] || selected[k + size - 1]) {
                checkpoint.run();
                for (int at = k; at > front; ) {
                    int above = eigenvalues.get(at - 1).im() == 0 ? 1 : 2;
                    at -= above;
                    swap(at, above, size);
                }
                front += size;
            }
            k += size;
        }
        return front;
    }

    /** Swaps the blocks of orders p and q that begin at k. */
    private void swap(int k, int p, int q) {
        int end = k + p + q;
        double sizeOfA = largest(pair.a, new Span(k, end), new Span(k, end));
        double sizeOfB = largest(pair.b, new Span(k, end), new Span(k, end));
        double[][][] bases = SwapEquation.bases(new double[][][] {pair.b, pair.a}, k, p, q);
        for (Reflection reflection : SwapEquation.reflections(bases[0], k)) {
            pair.reflectQ(reflection, k, end);
        }
        for (Reflection reflection : SwapEquation.reflections(bases[1], k)) {
            pair.reflectZ(reflection, k, end);
        }
        var below = new Span(k + q, end);
        var left = new Span(k, k + q);
        if (!(largest(pair.a, below, left) <= SWAP_TOLERANCE * sizeOfA
                && largest(pair.b, below, left) <= SWAP_TOLERANCE * sizeOfB)) {
            throw new NotConvergedException("two eigenvalues are too close to be reordered");
        }
        for (int i = k + q; i < end; i++) {
            Arrays.fill(pair.a[i], k, k + q, 0);
            Arrays.fill(pair.b[i], k, k + q, 0);
        }
        if (q == 2) {
            pair.restoreTriangle(k, new Span(0, pair.n));
        }
        if (p == 2) {
            pair.restoreTriangle(k + q, new Span(0, pair.n));
        }
        Collections.rotate(eigenvalues.subList(k, end), q);
    }

    private static double largest(double[][] matrix, Span rows, Span columns) {
        double largest = 0;
        for (int i = rows.from(); i < rows.to(); i++) {
            for (int j = columns.from(); j < columns.to(); j++) {
                largest = Math.max(largest, Math.abs(matrix[i][j]));
            }
        }
        return largest;
    }

    private DMatrixRMaj square(double[][] rows) {
        var matrix = new DMatrixRMaj(pair.n, pair.n);
        for (int i = 0; i < pair.n; i++) {
            System.arraycopy(rows[i], 0, matrix.data, i * pair.n, pair.n);
        }
        return matrix;
    }
}
