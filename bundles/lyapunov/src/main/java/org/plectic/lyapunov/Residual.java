package org.plectic.lyapunov;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

/**
 * What a solution leaves of a linear matrix equation.
 *
 * @param matrix the sum of the equation's terms
 * @param norm the norm of that sum
 * @param scale the sum of the terms' norms
 */
record Residual(DMatrixRMaj matrix, double norm, double scale) {
    static Residual of(DMatrixRMaj first, DMatrixRMaj second, DMatrixRMaj constant) {
        var sum = Dense.plus(first, second);
        CommonOps_DDRM.addEquals(sum, constant);
        double scale = Norms.frobenius(first) + Norms.frobenius(second) + Norms.frobenius(constant);
        return new Residual(sum, Norms.frobenius(sum), scale);
    }

    double relative() {
        return scale == 0 ? 0 : norm / scale;
    }

    /** Whether a backward stable method would leave less. */
    boolean isRough() {
        return !(relative() <= 10 * Dense.EPSILON * Math.sqrt(matrix.numRows + matrix.numCols));
    }
}
