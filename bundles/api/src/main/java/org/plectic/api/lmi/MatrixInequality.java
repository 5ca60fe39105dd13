package org.plectic.api.lmi;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The demand that F(x) = F₀ + x₁F₁ + … + xₖFₖ be positive definite.
 *
 * @param constant F₀
 * @param coefficients F₁ to Fₖ, real and symmetric like F₀; sparse ones stay sparse
 */
public record MatrixInequality(Matrix constant, List<Matrix> coefficients) {
    /** Checks the shapes and the symmetry. */
    public MatrixInequality {
        constant = Require.symmetric("F0", constant);
        int order = constant.rows();
        var checked = new ArrayList<Matrix>();
        for (Matrix coefficient : coefficients) {
            String name = "F" + (checked.size() + 1);
            checked.add(Require.symmetric(name, Require.shape(name, coefficient, order, order, "like F0")));
        }
        coefficients = List.copyOf(checked);
    }

    /** The order of F. */
    public int order() {
        return constant.rows();
    }

    /** F(x). */
    public DMatrixRMaj at(double[] x) {
        DMatrixRMaj sum = constant.dense();
        for (int i = 0; i < x.length; i++) {
            CommonOps_DDRM.addEquals(sum, x[i], coefficients.get(i).dense());
        }
        return sum;
    }
}
