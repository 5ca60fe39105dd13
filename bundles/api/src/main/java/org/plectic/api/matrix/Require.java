package org.plectic.api.matrix;

import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.plectic.api.InvalidInputException;

/**
 * The checks that make a problem valid by construction. Each returns the matrix to keep, or throws an {@link
 * InvalidInputException} that names it.
 */
public final class Require {
    /** The departure from a symmetry, relative to the largest entry, that still counts as rounding. */
    public static final double STRUCTURE_TOLERANCE = 1e-10;

    private Require() {}

    /** No entry is infinite or NaN. */
    public static Matrix finite(String name, Matrix matrix) {
        if (!matrix.isFinite()) {
            String entry = Double.isNaN(matrix.maxAbs()) ? "NaN" : "an infinite entry";
            throw new InvalidInputException(name + " holds " + entry + ", and all entries must be finite.");
        }
        return matrix;
    }

    /** Finite and real. An imaginary part that is exactly zero is dropped. */
    public static Matrix real(String name, Matrix matrix) {
        if (finite(name, matrix).isComplex() && !matrix.imaginaryPart().isZero()) {
            throw new InvalidInputException(name + " has complex entries, and must be real.");
        }
        return matrix.realPart();
    }

    /** As many rows as columns. */
    public static Matrix square(String name, Matrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new InvalidInputException(name + " is " + matrix.shape() + ", and must be square.");
        }
        return matrix;
    }

    /** This shape, for the reason that the phrase gives: "like A". */
    public static Matrix shape(String name, Matrix matrix, int rows, int columns, String why) {
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw new InvalidInputException(
                    name + " is " + matrix.shape() + ", and must be " + rows + "×" + columns + ", " + why + ".");
        }
        return matrix;
    }

    /** Real, and symmetric up to rounding. Returns it exactly symmetric. */
    public static Matrix symmetric(String name, Matrix matrix) {
        return mirrored(name, matrix, 1, "symmetric");
    }

    /** Real, and skew-symmetric up to rounding. Returns it exactly skew-symmetric. */
    public static Matrix skewSymmetric(String name, Matrix matrix) {
        return mirrored(name, matrix, -1, "skew-symmetric");
    }

    private static Matrix mirrored(String name, Matrix given, int sign, String structure) {
        Matrix matrix = square(name, real(name, given));
        Matrix departure = halfSum(matrix, -sign);
        if (departure.isZero()) {
            return matrix;
        }
        double relative = departure.maxAbs() / matrix.maxAbs();
        if (relative > STRUCTURE_TOLERANCE) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "%s is not %s: it is off by %.1e of its largest entry.", name, structure, relative));
        }
        return halfSum(matrix, sign);
    }

    /** (X + sign·Xᵀ) / 2. */
    private static Matrix halfSum(Matrix matrix, int sign) {
        if (matrix.isSparse()) {
            var sum = new DMatrixSparseCSC(matrix.rows(), matrix.rows(), 0);
            return Matrix.of(CommonOps_DSCC.add(
                    0.5, matrix.sparse(), sign * 0.5, matrix.transpose().sparse(), sum, null, null));
        }
        DMatrixRMaj x = matrix.dense();
        for (int i = 0; i < x.numRows; i++) {
            for (int j = 0; j <= i; j++) {
                double mean = x.unsafe_get(i, j) / 2 + sign * x.unsafe_get(j, i) / 2;
                x.unsafe_set(j, i, sign * mean);
                x.unsafe_set(i, j, mean);
            }
        }
        return Matrix.of(x);
    }
}
