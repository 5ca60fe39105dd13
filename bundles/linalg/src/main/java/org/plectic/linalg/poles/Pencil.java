package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.filled;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.algebra.Mat;

/**
 * A dense sE − A as it was given.
 *
 * @param a A
 * @param e E, unless it is the identity
 * @param termsOfA what the rounding of A's entries is relative to, unless it is to themselves
 * @param termsOfE the same for E
 */
record Pencil(
        Mat a,
        @Nullable Mat e,
        @Nullable Mat termsOfA,
        @Nullable Mat termsOfE) {
    int order() {
        return a.rows();
    }

    Mat eOrIdentity() {
        return e == null ? eye(order()) : e;
    }

    Mat sizesOfA() {
        return termsOfA == null ? a.abs() : termsOfA;
    }

    Mat sizesOfE() {
        return termsOfE == null ? eOrIdentity().abs() : termsOfE;
    }

    /** What the rounding of zE − A is relative to. */
    Mat sizesAt(Complex point) {
        return sizesOfA().plus(sizesOfE().times(point.abs()));
    }

    Pencil scaled(Equilibration units) {
        UnaryOperator<Mat> scale = m -> m.scaleRows(units.left()).scaleColumns(units.right());
        return new Pencil(scale.apply(a), scale.apply(eOrIdentity()), scale.apply(sizesOfA()), scale.apply(sizesOfE()));
    }

    /** With the rounding that orthogonal steps spread over all entries, relative to these sizes. */
    Pencil blurred(double sizeOfA, double sizeOfE) {
        int n = order();
        return new Pencil(
                a,
                e,
                sizesOfA().plus(filled(n, n, (i, j) -> sizeOfA)),
                e == null ? null : sizesOfE().plus(filled(n, n, (i, j) -> sizeOfE)));
    }

    Mat at(Complex point) {
        return e == null ? a.negated().shifted(point) : e.times(point).minus(a);
    }

    boolean hasDiagonalE() {
        for (int i = 0; e != null && i < order(); i++) {
            for (int j = 0; j < order(); j++) {
                if ((e.get(i, j) != 0) != (i == j)) {
                    return false;
                }
            }
        }
        return true;
    }
}
