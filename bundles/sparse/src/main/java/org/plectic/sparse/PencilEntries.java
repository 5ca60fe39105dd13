package org.plectic.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.plectic.linalg.algebra.Rounding;

/** The entries of A and E on one compressed-column pattern, which is that of A − sE for every s. */
final class PencilEntries {
    final int order;
    final int[] columnStart;
    final int[] row;
    final double[] a;
    final double[] e;

    PencilEntries(DMatrixSparseCSC matrixA, DMatrixSparseCSC matrixE) {
        order = matrixA.numCols;
        columnStart = new int[order + 1];
        int capacity = matrixA.nz_length + matrixE.nz_length;
        row = new int[capacity];
        a = new double[capacity];
        e = new double[capacity];
        int[] slot = new int[order];
        Arrays.fill(slot, -1);
        for (int j = 0; j < order; j++) {
            columnStart[j + 1] = columnStart[j];
            mergeColumn(matrixA, j, a, slot);
            mergeColumn(matrixE, j, e, slot);
        }
    }

    private void mergeColumn(DMatrixSparseCSC source, int j, double[] values, int[] slot) {
        for (int p = source.col_idx[j]; p < source.col_idx[j + 1]; p++) {
            int i = source.nz_rows[p];
            if (source.nz_values[p] == 0) {
                continue;
            }
            if (slot[i] < columnStart[j]) {
                slot[i] = columnStart[j + 1]++;
                row[slot[i]] = i;
            }
            values[slot[i]] += source.nz_values[p];
        }
    }

    int count() {
        return columnStart[order];
    }

    /** The sizes of the entries at a shift for which A and sE weigh about the same. */
    double[] typicalMagnitudes() {
        double shift = typicalShift();
        double[] magnitudes = new double[count()];
        Arrays.setAll(magnitudes, p -> Math.max(Math.abs(a[p]), shift * Math.abs(e[p])));
        return magnitudes;
    }

    private double typicalShift() {
        double[] largestA = new double[order];
        double[] largestE = new double[order];
        for (int p = 0; p < count(); p++) {
            largestA[row[p]] = Math.max(largestA[row[p]], Math.abs(a[p]));
            largestE[row[p]] = Math.max(largestE[row[p]], Math.abs(e[p]));
        }
        double logSum = 0;
        int rows = 0;
        for (int i = 0; i < order; i++) {
            if (largestA[i] > 0 && largestE[i] > 0) {
                logSum += Math.log(largestA[i]) - Math.log(largestE[i]);
                rows++;
            }
        }
        return rows == 0 ? 1 : Math.exp(logSum / rows);
    }

    /** For each column of the row-scaled A − sE, the power of two that brings its largest entry near 1. */
    double[] columnScales(double[] rowScale, double shiftRe, double shiftIm) {
        double[] scales = new double[order];
        for (int j = 0; j < order; j++) {
            double largest = 0;
            for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
                // The terms count before they cancel, so that a shift on an eigenvalue shows as a small pivot.
                double size = Math.abs(a[p]) + (Math.abs(shiftRe) + Math.abs(shiftIm)) * Math.abs(e[p]);
                largest = Math.max(largest, size * rowScale[row[p]]);
            }
            scales[j] = 1 / Rounding.powerOfTwoBelow(largest);
        }
        return scales;
    }

    /** The pattern alone, as CSparseJ takes it, with row i renamed rowName[i]. */
    Dcs pattern(int[] rowName) {
        int[] rows = new int[count()];
        Arrays.setAll(rows, p -> rowName[row[p]]);
        return square(order, columnStart, rows);
    }

    static Dcs square(int order, int[] columnStart, int[] rows) {
        var matrix = new Dcs();
        matrix.m = order;
        matrix.n = order;
        matrix.p = columnStart;
        matrix.i = rows;
        matrix.nzmax = rows.length;
        matrix.nz = -1;
        return matrix;
    }
}
