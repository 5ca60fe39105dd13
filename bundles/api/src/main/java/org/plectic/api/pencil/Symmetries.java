package org.plectic.api.pencil;

import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** Makes the structure of dense real or complex matrices exact, and moves between structures. */
final class Symmetries {
    private Symmetries() {}

    /** The nearest X with Re Xᵀ = realSign·Re X and Im Xᵀ = imaginarySign·Im X, if that is within rounding. */
    static Matrix require(String name, Matrix matrix, int realSign, int imaginarySign, String structure) {
        Matrix real = require(name, matrix.realPart(), realSign, matrix.maxAbs(), structure);
        return isReal(matrix)
                ? real
                : Matrix.of(real, require(name, matrix.imaginaryPart(), imaginarySign, matrix.maxAbs(), structure));
    }

    private static Matrix require(String name, Matrix part, int sign, double scale, String structure) {
        DMatrixRMaj x = part.dense();
        double departure = 0;
        for (int i = 0; i < x.numRows; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = x.unsafe_get(i, j);
                double mirror = sign * x.unsafe_get(j, i);
                if (entry != mirror) {
                    departure = Math.max(departure, Math.abs(entry / 2 - mirror / 2));
                    x.unsafe_set(j, i, sign * (entry / 2 + mirror / 2));
                    x.unsafe_set(i, j, entry / 2 + mirror / 2);
                }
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
        return Matrix.of(x);
    }

    static boolean isReal(Matrix matrix) {
        return !matrix.isComplex() || matrix.imaginaryPart().isZero();
    }

    /** sign·J·X. */
    static Matrix timesJ(int sign, Matrix matrix) {
        if (matrix.isComplex()) {
            return Matrix.of(timesJ(sign, matrix.realPart()), timesJ(sign, matrix.imaginaryPart()));
        }
        DMatrixRMaj x = matrix.dense();
        int half = x.numRows / 2 * x.numCols;
        for (int k = 0; k < half; k++) {
            double upper = x.data[k];
            x.data[k] = 0.0 + sign * x.data[half + k];
            x.data[half + k] = 0.0 - sign * upper;
        }
        return Matrix.of(x);
    }

    /** X ⊕ corner. */
    static Matrix bordered(Matrix matrix, double corner) {
        if (matrix.isComplex()) {
            return Matrix.of(bordered(matrix.realPart(), corner), bordered(matrix.imaginaryPart(), 0));
        }
        int order = matrix.rows();
        var x = new DMatrixRMaj(order + 1, order + 1);
        CommonOps_DDRM.insert(matrix.dense(), x, 0, 0);
        x.set(order, order, corner);
        return Matrix.of(x);
    }
}
