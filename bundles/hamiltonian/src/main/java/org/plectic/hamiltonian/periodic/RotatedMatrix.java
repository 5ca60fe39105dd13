package org.plectic.hamiltonian.periodic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.RowKernels;

/**
 * A real or complex matrix that is changed in place by rotations of neighbouring rows and columns.
 *
 * <p>Rotating two columns would touch a cache line in every row. So only a window of rows near the last access is
 * rotated at once. The other rows receive a whole run of rotations when the window moves, along their storage.
 */
public final class RotatedMatrix {
    private static final int HALF_WINDOW = 20;

    private final double[][] re;
    /** Has no rows in a real matrix. */
    private final double[][] im;

    private final int columns;
    private final ColumnBacklog above;
    private final ColumnBacklog below;
    private int windowStart;
    private int windowEnd;

    private RotatedMatrix(double[][] re, double[][] im, int columns) {
        this.re = re;
        this.im = im;
        this.columns = columns;
        above = new ColumnBacklog(re, im);
        below = new ColumnBacklog(re, im);
        windowEnd = 2 * HALF_WINDOW;
    }

    /** A matrix of zeros. */
    public static RotatedMatrix zeros(int rows, int columns, boolean complex) {
        return new RotatedMatrix(new double[rows][columns], new double[complex ? rows : 0][columns], columns);
    }

    /** The identity. */
    public static RotatedMatrix identity(int order, boolean complex) {
        var identity = zeros(order, order, complex);
        for (int i = 0; i < order; i++) {
            identity.re[i][i] = 1;
        }
        return identity;
    }

    /** A copy of a matrix, with room for an imaginary part if asked. */
    public static RotatedMatrix of(Matrix matrix, boolean complex) {
        return new RotatedMatrix(
                matrix.toRows(), complex ? matrix.imaginaryPart().toRows() : new double[0][], matrix.columns());
    }

    /** The real matrix with these rows, which the caller must no longer use. */
    public static RotatedMatrix owning(double[][] rows, int columns) {
        return new RotatedMatrix(rows, new double[0][], columns);
    }

    /** A copy of a real matrix. */
    public static RotatedMatrix of(DMatrixRMaj matrix) {
        return owning(Blocks.toRows(matrix), matrix.numCols);
    }

    /** The number of rows. */
    public int rows() {
        return re.length;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** Whether it has an imaginary part. */
    public boolean isComplex() {
        return im.length > 0;
    }

    /** The real part of an entry. */
    public double real(int row, int column) {
        reach(row);
        return re[row][column];
    }

    /** An entry. */
    public Complex get(int row, int column) {
        return new Complex(real(row, column), isComplex() ? im[row][column] : 0);
    }

    /** |Re| + |Im| of an entry. */
    public double magnitude(int row, int column) {
        return Math.abs(real(row, column)) + (isComplex() ? Math.abs(im[row][column]) : 0);
    }

    /** The largest {@link #magnitude} in the diagonal block of the indices from..to − 1. */
    public double largest(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            for (int j = from; j < to; j++) {
                largest = Math.max(largest, magnitude(i, j));
            }
        }
        return largest;
    }

    /** Sets an entry to a real number. */
    public void set(int row, int column, double value) {
        reach(row);
        re[row][column] = value;
        if (isComplex()) {
            im[row][column] = 0;
        }
    }

    /** Sets an entry. A real matrix takes the real part. */
    public void set(int row, int column, Complex value) {
        set(row, column, value.re());
        if (isComplex()) {
            im[row][column] = value.im();
        }
    }

    /** The rotation of this row and the one above that would annihilate the entry. */
    public Givens rowsZeroing(int row, int column) {
        return isComplex()
                ? Givens.zeroing(row - 1, get(row - 1, column), get(row, column))
                : Givens.zeroing(row - 1, real(row - 1, column), real(row, column));
    }

    /** The rotation of this column and the next that would annihilate the entry. */
    public Givens columnsZeroing(int row, int column) {
        return isComplex()
                ? Givens.zeroing(column, get(row, column + 1), get(row, column).negate())
                : Givens.zeroing(column, real(row, column + 1), -real(row, column));
    }

    /** Annihilates an entry against the one above it, rotating the columns up to {@code to} − 1. */
    public Givens eliminateByRows(int row, int column, int to) {
        Givens rotation = rowsZeroing(row, column);
        rotateRows(rotation, column, to);
        set(row, column, 0);
        return rotation;
    }

    /** Annihilates an entry against the one on its right, rotating the rows from {@code from} down to its own. */
    public Givens eliminateByColumns(int row, int column, int from) {
        Givens rotation = columnsZeroing(row, column);
        rotateColumns(rotation, from, row + 1);
        set(row, column, 0);
        return rotation;
    }

    /** A ← G·A. */
    public void rotateRows(Givens g) {
        rotateRows(g, 0, columns);
    }

    /** A ← G·A in the columns from..to − 1. */
    public void rotateRows(Givens g, int from, int to) {
        if (g.isIdentity()) {
            return;
        }
        reach(g.at());
        reach(g.at() + 1);
        if (isComplex()) {
            rotateComplexRows(g, from, to);
        } else {
            RowKernels.plain().rotate(g.c(), g.sRe(), re[g.at()], re[g.at() + 1], from, to);
        }
    }

    private void rotateComplexRows(Givens g, int from, int to) {
        double[] xRe = re[g.at()];
        double[] xIm = im[g.at()];
        double[] yRe = re[g.at() + 1];
        double[] yIm = im[g.at() + 1];
        double c = g.c();
        double s = g.sRe();
        double t = g.sIm();
        for (int j = from; j < to; j++) {
            double p = xRe[j];
            double q = xIm[j];
            double u = yRe[j];
            double v = yIm[j];
            xRe[j] = c * p + s * u - t * v;
            xIm[j] = c * q + s * v + t * u;
            yRe[j] = c * u - s * p - t * q;
            yIm[j] = c * v - s * q + t * p;
        }
    }

    /** A ← A·Gᴴ in the rows from..to − 1. */
    public void rotateColumns(Givens g, int from, int to) {
        if (g.isIdentity()) {
            return;
        }
        above.add(g, from, Math.min(to, windowStart));
        below.add(g, Math.max(from, windowEnd), to);
        above.applyNow(g, Math.max(from, windowStart), Math.min(to, windowEnd));
    }

    private void reach(int row) {
        if (row < windowStart || row >= windowEnd) {
            catchUp();
            windowStart = Math.max(0, row - HALF_WINDOW);
            windowEnd = windowStart + 2 * HALF_WINDOW;
        }
    }

    private void catchUp() {
        above.apply();
        below.apply();
    }

    /** A copy of the diagonal block of the indices from..to − 1. */
    public RotatedMatrix block(int from, int to) {
        catchUp();
        var block = zeros(to - from, to - from, isComplex());
        Arrays.setAll(block.re, i -> Arrays.copyOfRange(re[from + i], from, to));
        Arrays.setAll(block.im, i -> Arrays.copyOfRange(im[from + i], from, to));
        return block;
    }

    /** A copy of a square matrix, transposed about its antidiagonal. It keeps triangular and Hessenberg shapes. */
    public RotatedMatrix pertransposed() {
        catchUp();
        var result = zeros(columns, columns, isComplex());
        pertranspose(re, result.re);
        pertranspose(im, result.im);
        return result;
    }

    private static void pertranspose(double[][] source, double[][] target) {
        int last = source.length - 1;
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= last; j++) {
                target[i][j] = source[last - j][last - i];
            }
        }
    }

    /** A copy. */
    public Matrix toMatrix() {
        catchUp();
        if (re.length == 0) {
            return Matrix.zeros(0, columns);
        }
        return isComplex() ? Matrix.of(Matrix.of(re), Matrix.of(im)) : Matrix.of(re);
    }
}
