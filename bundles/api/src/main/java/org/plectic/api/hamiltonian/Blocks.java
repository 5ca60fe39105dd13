package org.plectic.api.hamiltonian;

import java.util.Locale;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Memory;
import org.plectic.api.matrix.Require;

/** Real matrices [A G; Q −σAᵀ] with Gᵀ = σG and Qᵀ = σQ: Hamiltonian for σ = 1, skew-Hamiltonian for σ = −1. */
final class Blocks {
    private Blocks() {}

    static void requireEvenOrder(String name, Matrix matrix) {
        if (Require.square(name, Require.finite(name, matrix)).rows() % 2 != 0) {
            throw new InvalidInputException(name + " is " + matrix.shape() + ", and its order must be even.");
        }
        Memory.requireDense(name, matrix.rows(), matrix.columns());
    }

    /** The nearest matrix with the structure, if that is within rounding of entries as large as {@code scale}. */
    static Matrix structured(String name, Matrix matrix, int sign, double scale, String structure) {
        double[][] rows = matrix.toRows();
        int n = rows.length / 2;
        double departure = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                departure = Math.max(departure, mirror(rows[i], j, rows[n + j], n + i, -sign));
            }
            for (int j = 0; j <= i; j++) {
                departure = Math.max(departure, mirror(rows[i], n + j, rows[j], n + i, sign));
                departure = Math.max(departure, mirror(rows[n + i], j, rows[n + j], i, sign));
            }
        }
        if (departure > Require.STRUCTURE_TOLERANCE * scale) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s is not %s: it is off by %.1e of its largest entry.",
                    name,
                    structure,
                    departure / scale));
        }
        return departure == 0 && !matrix.isSparse() ? matrix : Matrix.of(rows);
    }

    /** Makes x[i] equal to sign·y[j], and returns how far each had to move. */
    private static double mirror(double[] x, int i, double[] y, int j, int sign) {
        double other = sign * y[j];
        if (x[i] == other) {
            return 0;
        }
        double change = Math.max(Double.MIN_VALUE, Math.abs(x[i] / 2 - other / 2));
        double mean = x[i] / 2 + other / 2;
        y[j] = sign * mean;
        x[i] = mean;
        return change;
    }

    static Matrix hamiltonian(Matrix a, Matrix g, Matrix q) {
        int n = a.rows();
        Memory.requireDense("The Hamiltonian matrix", 2L * n, 2L * n);
        double[][] h = new double[2 * n][2 * n];
        double[][] aRows = a.toRows();
        double[][] gRows = g.toRows();
        double[][] qRows = q.toRows();
        for (int i = 0; i < n; i++) {
            System.arraycopy(aRows[i], 0, h[i], 0, n);
            System.arraycopy(gRows[i], 0, h[i], n, n);
            System.arraycopy(qRows[i], 0, h[n + i], 0, n);
            for (int j = 0; j < n; j++) {
                h[n + i][n + j] = -aRows[j][i];
            }
        }
        return Matrix.of(h);
    }
}
