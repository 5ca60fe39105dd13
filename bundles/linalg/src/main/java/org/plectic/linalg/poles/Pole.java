package org.plectic.linalg.poles;

import org.plectic.api.matrix.Complex;

/**
 * A finite eigenvalue of a model.
 *
 * @param value where it lies
 * @param margin how far it is inside the stability boundary; negative past it
 * @param radius how far rounding can move it, to first order; far too large, or infinite, for a multiple pole
 * @param side the verdict, which looks closer than the radius does
 */
public record Pole(Complex value, double margin, double radius, Side side) {
    /** Whether it was shown to be stable. */
    public boolean isStable() {
        return side == Side.STABLE;
    }

    /** The other pole of a complex pair. */
    public Pole conjugate() {
        return new Pole(value.conjugate(), margin, radius, side);
    }
}
