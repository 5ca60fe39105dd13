package org.plectic.staircase;

import static org.plectic.linalg.Blocks.toRows;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Norms.frobenius;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Norms;

/** The sizes of rows and columns, since each signal of a model has a unit of its own. */
final class Sizes {
    private Sizes() {}

    static double[] ofRows(DMatrixRMaj x) {
        return Arrays.stream(toRows(x)).mapToDouble(Norms::length).toArray();
    }

    static double[] ofColumns(DMatrixRMaj x) {
        return ofRows(transpose(x));
    }

    /** For each size, the power of two that brings it between 1 and 2. */
    static double[] normalizers(double[] sizes) {
        return Arrays.stream(sizes).map(Sizes::normalizer).toArray();
    }

    static double normalizer(double size) {
        return size < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, -Math.getExponent(size));
    }

    /** The root of the sum of squares of a matrix's entries over that of its smaller dimension. */
    static double typical(DMatrixRMaj x) {
        return frobenius(x) / Math.sqrt(Math.max(1, Math.min(x.numRows, x.numCols)));
    }
}
