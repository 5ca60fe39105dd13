package org.plectic.balancing.pencil;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Norms;

/** The moduli of the entries of N or M, which are symmetric, and their sizes under D·X·D with D = diag(2^x). */
final class Magnitudes {
    private static final double LOG_OF_TWO = Math.log(2);

    private final double[][] entries;

    /** To the base 2; −∞ for a zero. */
    private final double[][] logs;

    private Magnitudes(double[][] entries) {
        this.entries = entries;
        logs = new double[entries.length][entries.length];
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j <= i; j++) {
                logs[i][j] = log2(entries[i][j]);
                logs[j][i] = logs[i][j];
            }
        }
    }

    /** Those of the principal submatrix of these indices. */
    static Magnitudes of(Matrix matrix, int[] indices) {
        double[][] entries = Blocks.toRows(Blocks.select(matrix.dense(), indices, indices));
        DMatrixRMaj imaginary =
                matrix.isComplex() ? Blocks.select(matrix.imaginaryPart().dense(), indices, indices) : null;
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                entries[i][j] =
                        imaginary == null ? Math.abs(entries[i][j]) : Math.hypot(entries[i][j], imaginary.get(i, j));
            }
        }
        return new Magnitudes(entries);
    }

    static double log2(double value) {
        return Math.log(value) / LOG_OF_TWO;
    }

    int order() {
        return entries.length;
    }

    double log(int row, int column) {
        return logs[row][column];
    }

    /** How many entries have a logarithm above this one. */
    int countAbove(double log) {
        int count = 0;
        for (double[] row : logs) {
            for (double entry : row) {
                count += entry > log ? 1 : 0;
            }
        }
        return count;
    }

    /** The logarithm of the largest entry in each row of D·X·D. */
    double[] rowLogs(int[] x) {
        double[] rows = new double[order()];
        for (int i = 0; i < rows.length; i++) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < rows.length; j++) {
                double log = logs[i][j] + x[j];
                largest = log > largest ? log : largest;
            }
            rows[i] = largest + x[i];
        }
        return rows;
    }

    /** The count and the range of the finite {@link #rowLogs}. */
    DoubleSummaryStatistics nonzeroRows(int[] x) {
        return Arrays.stream(rowLogs(x)).filter(Double::isFinite).summaryStatistics();
    }

    /** log₂‖D·X·D‖₁. */
    double logOfOneNorm(int[] x) {
        double largest = 0;
        for (double[] row : scaled(x)) {
            largest = Math.max(largest, Arrays.stream(row).sum());
        }
        return log2(largest);
    }

    /** log₂ of the Frobenius norm of D·X·D. */
    double logOfNorm(int[] x) {
        return log2(
                Norms.length(Arrays.stream(scaled(x)).mapToDouble(Norms::length).toArray()));
    }

    private double[][] scaled(int[] x) {
        double[] d = Arrays.stream(x).mapToDouble(k -> Math.scalb(1.0, k)).toArray();
        var scaled = new double[order()][order()];
        for (int i = 0; i < order(); i++) {
            for (int j = 0; j < order(); j++) {
                scaled[i][j] = d[i] * d[j] * entries[i][j];
            }
        }
        return scaled;
    }
}
