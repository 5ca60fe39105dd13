package org.plectic.balancing.pencil;

import java.util.Arrays;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Norms;

/** The moduli of the entries of N or M, which are symmetric, and their norms under D·X·D with D = diag(2^x). */
final class Magnitudes {
    private final double[][] entries;

    private Magnitudes(double[][] entries) {
        this.entries = entries;
    }

    static Magnitudes of(Matrix matrix) {
        double[][] entries = matrix.toRows();
        double[][] imaginary = matrix.isComplex() ? matrix.imaginaryPart().toRows() : new double[0][];
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] =
                        imaginary.length == 0 ? Math.abs(entries[i][j]) : Math.hypot(entries[i][j], imaginary[i][j]);
            }
        }
        return new Magnitudes(entries);
    }

    /** The principal submatrix of these indices. */
    Magnitudes select(int[] indices) {
        var selected = new double[indices.length][indices.length];
        for (int i = 0; i < indices.length; i++) {
            double[] row = entries[indices[i]];
            Arrays.setAll(selected[i], j -> row[indices[j]]);
        }
        return new Magnitudes(selected);
    }

    int order() {
        return entries.length;
    }

    double get(int row, int column) {
        return entries[row][column];
    }

    int nonzeroRows() {
        return (int) Arrays.stream(entries)
                .filter(row -> Arrays.stream(row).anyMatch(entry -> entry != 0))
                .count();
    }

    /** The entries of D·X·D. */
    double[][] scaled(int[] exponents) {
        double[] d =
                Arrays.stream(exponents).mapToDouble(x -> Math.scalb(1.0, x)).toArray();
        var scaled = new double[order()][order()];
        for (int i = 0; i < order(); i++) {
            for (int j = 0; j < order(); j++) {
                scaled[i][j] = d[i] * d[j] * entries[i][j];
            }
        }
        return scaled;
    }

    /** ‖D·X·D‖₁. */
    double oneNorm(int[] exponents) {
        return Arrays.stream(scaled(exponents))
                .mapToDouble(row -> Arrays.stream(row).sum())
                .max()
                .orElse(0);
    }

    /** The Frobenius norm of D·X·D. */
    double norm(int[] exponents) {
        return Norms.length(
                Arrays.stream(scaled(exponents)).mapToDouble(Norms::length).toArray());
    }
}
