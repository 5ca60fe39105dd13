package org.plectic.linalg.poles;

import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Rounding;

/**
 * A computed eigenvalue, before its verdict.
 *
 * @param value where it was found
 * @param radius how far the computation may have put it from the true one, to first order
 * @param doubt the computation's error as a share of what it takes to bring it to the boundary
 * @param clear whether it is too far from the boundary for any rounding of the data to matter
 */
record Estimate(Complex value, double radius, double doubt, boolean clear) {
    /** A refinement leaves no more doubt than this, if it can. The estimates are cautious by a hundred or so. */
    static final double MOST_DOUBT = 1e-7;

    /** If no pole has more doubt than this, none is refined. */
    static final double BEARABLE_DOUBT = 1e-5;

    /** Whether refining it among so many poles is needed, and can gain anything. */
    boolean needsRefinement(int order) {
        return !(doubt <= MOST_DOUBT) && !(radius <= 1e3 * Rounding.EPSILON * Math.sqrt(order) * value.abs());
    }

    /** A pair takes two places on the diagonal, of which this is the first. */
    int width() {
        return value.im() == 0 ? 1 : 2;
    }

    Estimate conjugate() {
        return new Estimate(value.conjugate(), radius, doubt, clear);
    }
}
