package org.plectic.linalg.poles;

import org.plectic.linalg.algebra.Mat;

/**
 * A pencil in other coordinates: T = LAR and I = LER.
 *
 * @param t T
 * @param left L
 * @param right R
 */
record Coordinates(Mat t, Mat left, Mat right) {
    /** With the states from one position on changed again, by coordinates of T's trailing block. */
    Coordinates withTrailing(int from, Coordinates inner) {
        int n = t.rows();
        return new Coordinates(
                t.with(0, from, t.block(0, from, from, n).times(inner.right)).with(from, from, inner.t),
                left.with(from, 0, inner.left.times(left.rows(from, n))),
                right.with(0, from, right.columns(from, n).times(inner.right)));
    }
}
