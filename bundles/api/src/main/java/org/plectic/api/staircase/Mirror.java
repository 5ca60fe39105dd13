package org.plectic.api.staircase;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** The map X ↦ sign·X⋆, where ⋆ is the transpose with or without conjugation. */
record Mirror(int sign, boolean conjugate) {
    /** Whether Y is the image of X up to rounding. */
    boolean maps(Matrix x, Matrix y) {
        return blend(y, -0.5, x).maxAbs() <= Require.STRUCTURE_TOLERANCE * Math.max(x.maxAbs(), y.maxAbs());
    }

    /** The image of X. */
    Matrix apply(Matrix x) {
        return blend(Matrix.zeros(x.columns(), x.rows()), 1, x);
    }

    /** The mean of Y and the image of X. */
    Matrix mean(Matrix y, Matrix x) {
        return blend(y, 0.5, x);
    }

    private Matrix blend(Matrix y, double weight, Matrix x) {
        Matrix real = blend(y.realPart().dense(), weight * sign, x.realPart());
        if (!x.isComplex() && !y.isComplex()) {
            return real;
        }
        double imaginaryWeight = conjugate ? -weight * sign : weight * sign;
        return Matrix.of(real, blend(y.imaginaryPart().dense(), imaginaryWeight, x.imaginaryPart()));
    }

    private static Matrix blend(DMatrixRMaj y, double weight, Matrix x) {
        CommonOps_DDRM.add(0.5, y, weight, x.transpose().dense(), y);
        return Matrix.of(y);
    }
}
