package org.plectic.io.core;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;

/** The entries of a sparse matrix in any order, counted from 0. Repeated ones add up. */
public final class SparseEntries {
    private final DMatrixSparseTriplet real;
    private final DMatrixSparseTriplet imaginary;
    private boolean complex;

    /** Takes one entry. */
    @FunctionalInterface
    public interface Visitor {
        /** Its place, and its real and imaginary part. */
        void visit(int row, int column, double re, double im);
    }

    /** Room for so many entries, if they are within the limits. */
    public SparseEntries(long rows, long columns, long count) {
        Limits.sparse(rows, columns, count);
        real = new DMatrixSparseTriplet((int) rows, (int) columns, (int) count);
        imaginary = new DMatrixSparseTriplet((int) rows, (int) columns, 0);
    }

    /** The entries of a matrix that are not zero, column by column. */
    public static SparseEntries of(Matrix matrix) {
        DMatrixSparseCSC re = matrix.sparse();
        DMatrixSparseCSC im = matrix.imaginaryPart().sparse();
        var entries = new SparseEntries(re.numRows, re.numCols, re.nz_length);
        for (int j = 0; j < re.numCols; j++) {
            int p = re.col_idx[j];
            int q = im.col_idx[j];
            while (p < re.col_idx[j + 1] || q < im.col_idx[j + 1]) {
                int realRow = p < re.col_idx[j + 1] ? re.nz_rows[p] : Integer.MAX_VALUE;
                int imaginaryRow = q < im.col_idx[j + 1] ? im.nz_rows[q] : Integer.MAX_VALUE;
                int i = Math.min(realRow, imaginaryRow);
                entries.add(i, j, i == realRow ? re.nz_values[p++] : 0, i == imaginaryRow ? im.nz_values[q++] : 0);
            }
        }
        return entries;
    }

    /** Whether this place is in the matrix. */
    public boolean has(long row, long column) {
        return row >= 0 && row < real.numRows && column >= 0 && column < real.numCols;
    }

    /** Adds an entry. */
    public void add(long row, long column, double re, double im) {
        if (!has(row, column)) {
            throw new InvalidInputException(
                    "an entry lies outside its " + real.numRows + " rows and " + real.numCols + " columns");
        }
        if (im != 0 && !complex) {
            complex = true;
            forEach((i, j, earlier, none) -> imaginary.addItem(i, j, 0));
        }
        real.addItem((int) row, (int) column, re);
        if (complex) {
            imaginary.addItem((int) row, (int) column, im);
        }
    }

    /** How many were added. */
    public int count() {
        return real.nz_length;
    }

    /** The row of the entry that was added as the k-th, counted from 0. */
    public int row(int k) {
        return real.nz_rowcol.data[2 * k];
    }

    /** Its column. */
    public int column(int k) {
        return real.nz_rowcol.data[2 * k + 1];
    }

    /** Its real part. */
    public double re(int k) {
        return real.nz_value.data[k];
    }

    /** Its imaginary part. */
    public double im(int k) {
        return k < imaginary.nz_length ? imaginary.nz_value.data[k] : 0;
    }

    /** Visits them in the order in which they were added. */
    public void forEach(Visitor visitor) {
        for (int k = 0; k < count(); k++) {
            visitor.visit(row(k), column(k), re(k), im(k));
        }
    }

    /** The matrix. */
    public Matrix matrix() {
        return complex ? Matrix.of(Matrix.of(real), Matrix.of(imaginary)) : Matrix.of(real);
    }
}
