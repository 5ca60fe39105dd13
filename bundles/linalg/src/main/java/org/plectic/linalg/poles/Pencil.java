package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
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
