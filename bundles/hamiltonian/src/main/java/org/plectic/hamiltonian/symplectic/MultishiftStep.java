package org.plectic.hamiltonian.symplectic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Rotation;
import org.plectic.linalg.RowKernels;

/**
 * A Hamiltonian matrix under the steps of Ammar, Benner and Mehrmann's algorithm 2.3.
 *
 * <p>It uses rotations, as they advise: the block below the diagonal becomes graded, and only rotations keep the digits
 * of its tiny entries, from which the next step gains.
 */
public final class MultishiftStep {
    private final int n;
    private final double[][] h;
    /** The columns of the transformation, as rows. */
    private final double[][] columns;

    private int deflated;

    /** Starts from SᵀHS, for an orthogonal symplectic S with these first n columns. */
    public MultishiftStep(DMatrixRMaj matrix, DMatrixRMaj leading) {
        n = leading.numCols;
        DMatrixRMaj s = SymplecticQr.completed(leading);
        h = Blocks.toRows(Dense.transposeTimes(s, Dense.times(matrix, s)));
        columns = Blocks.toRows(Dense.transpose(s));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                h[n + i][j] = (h[n + i][j] + h[n + j][i]) / 2;
                h[n + j][i] = h[n + i][j];
            }
        }
    }

    /** How many columns are left to deflate. */
    public int remaining() {
        return n - deflated;
    }

    /** The first n columns of the transformation. */
    public DMatrixRMaj basis() {
        return Dense.transpose(Blocks.fromRows(Arrays.copyOf(columns, n)));
    }

    /** The least leading block of what remains that is invariant up to a tolerance; of order 0 if there is none. */
    public DMatrixRMaj invariantBlock(double tolerance) {
        int end = deflated + 1;
        for (int j = deflated; j < end && j < n; j++) {
            for (int i = deflated; i < n; i++) {
                if (!(Math.abs(h[n + i][j]) <= tolerance)) {
                    return new DMatrixRMaj(0, 0);
                }
                end = Math.abs(h[i][j]) > tolerance ? Math.max(end, i + 1) : end;
            }
        }
        return Blocks.block(Blocks.fromRows(h), deflated, end, deflated, end);
    }

    /** Splits off so many leading columns, and drops what ties them to the rest. */
    public void deflate(int count) {
        for (int k = deflated; k < deflated + count; k++) {
            for (int i = 0; i < 2 * n; i++) {
                h[k][i] = 0;
                h[i][k] = 0;
                h[n + k][i] = 0;
                h[i][n + k] = 0;
            }
        }
        deflated += count;
    }

    /**
     * Makes p(H)x the first remaining column, and reduces to the form of Paige and Van Loan.
     *
     * @param roots those of p, closed under conjugation
     * @param start draws the entries of x; if empty, x is the first remaining column
     * @return false, with nothing done, if p(H)x is zero
     */
    public boolean apply(List<Complex> roots, Optional<Random> start) {
        double[] x = new double[2 * n];
        x[deflated] = 1;
        for (int i = deflated; start.isPresent() && i < n; i++) {
            x[i] = start.get().nextGaussian();
            x[n + i] = start.get().nextGaussian();
        }
        for (Complex root : roots) {
            if (root.im() >= 0) {
                x = timesFactor(root, x);
            }
        }
        if (!Double.isFinite(x[deflated])) {
            return false;
        }
        fold(x, deflated);
        for (int j = deflated; j + 1 < n; j++) {
            for (int i = 0; i < 2 * n; i++) {
                x[i] = h[i][j];
            }
            fold(x, j + 1);
            clearColumn(j);
        }
        return true;
    }

    /** (H − λ)x, or (H − λ)(H − conj λ)x, scaled to unit length. */
    private double[] timesFactor(Complex root, double[] x) {
        double[] y = shiftedTimes(root.re(), x);
        if (root.im() > 0) {
            y = shiftedTimes(root.re(), y);
            RowKernels.plain().axpy(root.im() * root.im(), x, y, 0, 2 * n);
        }
        double length = Norms.length(y);
        return Arrays.stream(y).map(entry -> entry / length).toArray();
    }

    private double[] shiftedTimes(double shift, double[] x) {
        double[] y = new double[2 * n];
        Arrays.setAll(y, i -> RowKernels.plain().dot(h[i], x, 0, 2 * n) - shift * x[i]);
        return y;
    }

    /**
     * The similarity that takes x, from the pair k on, to its k-th entry.
     */
    private void fold(double[] x, int k) {
        for (int i = n - 1; i > k; i--) {
            Rotation lower = Rotation.zeroing(x[n + i - 1], x[n + i]);
            rotate(lower, i - 1, i, x);
            rotate(lower, n + i - 1, n + i, x);
        }
        rotate(Rotation.zeroing(x[k], x[n + k]), k, n + k, x);
        for (int i = n - 1; i > k; i--) {
            Rotation upper = Rotation.zeroing(x[i - 1], x[i]);
            rotate(upper, i - 1, i, x);
            rotate(upper, n + i - 1, n + i, x);
        }
    }

    private void rotate(Rotation rotation, int i, int j, double[] x) {
        if (rotation.s() != 0) {
            rotation.applyToRows(h, i, j, deflated, 2 * n);
            rotation.applyToColumns(h, i, j, deflated, 2 * n);
            rotation.applyToRows(columns, i, j, 0, 2 * n);
            rotation.applyToColumns(new double[][] {x}, i, j, 0, 1);
        }
    }

    private void clearColumn(int j) {
        for (int i = j + 1; i < n; i++) {
            h[n + i][j] = 0;
            h[n + j][i] = 0;
            if (i > j + 1) {
                h[i][j] = 0;
                h[n + j][n + i] = 0;
            }
        }
    }
}
