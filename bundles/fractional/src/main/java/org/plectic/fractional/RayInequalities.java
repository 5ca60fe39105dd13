package org.plectic.fractional;

import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.plectic.api.lmi.LmiFeasibility;
import org.plectic.api.lmi.MatrixInequality;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.algebra.Mat;

/**
 * The plane without a ray is the union of three open half planes Re(rₖz) &lt; 0. So H has no eigenvalue on the ray exactly
 * if Σ (rₖHXₖ + r̄ₖXₖHᴴ) is negative definite for some positive definite Hermitian X₁, X₂ and X₃.
 *
 * <p>Two half planes flank the ray. The third lies opposite to it: the right half plane, which Fadiga et al. take, does
 * that job only for ν ≥ 1.
 */
final class RayInequalities {
    private RayInequalities() {}

    /** Feasible if and only if H has no eigenvalue on the ray from 0 at this angle. */
    static LmiFeasibility avoiding(Mat h, double angle) {
        List<Complex> turns = Stream.of(Math.PI / 2, -Math.PI / 2, 0.0)
                .map(side -> Complex.polar(1 / h.norm(), side - angle))
                .toList();
        List<Mat> basis = hermitianBasis(h.rows());
        Matrix zero = realForm(zeros(h.rows(), h.rows()));
        var inequalities = new ArrayList<MatrixInequality>();
        var decay = new ArrayList<Matrix>();
        for (int k = 0; k < turns.size(); k++) {
            Mat turned = h.times(turns.get(k).negate());
            var positivity = new ArrayList<>(Collections.nCopies(turns.size() * basis.size(), zero));
            for (Mat x : basis) {
                Mat product = turned.times(x);
                positivity.set(decay.size(), realForm(x));
                decay.add(realForm(product.plus(product.h())));
            }
            inequalities.add(new MatrixInequality(zero, positivity));
        }
        inequalities.add(new MatrixInequality(zero, decay));
        return LmiFeasibility.of(inequalities, 1);
    }

    private static List<Mat> hermitianBasis(int order) {
        var basis = new ArrayList<Mat>();
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                var element = new ZMatrixRMaj(order, order);
                element.set(i, j, i <= j ? 1 : 0, i <= j ? 0 : 1);
                element.set(j, i, i <= j ? 1 : 0, i <= j ? 0 : -1);
                basis.add(Mat.of(element));
            }
        }
        return basis;
    }

    /** The symmetric matrix that has each eigenvalue of a Hermitian one twice. */
    private static Matrix realForm(Mat hermitian) {
        Mat re = hermitian.re();
        Mat im = hermitian.im();
        DMatrixRMaj form = blocks(re, im.negated(), im, re).toReal();
        return Matrix.of(DConvertMatrixStruct.convert(form, new DMatrixSparseCSC(form.numRows, form.numCols), 0));
    }
}
