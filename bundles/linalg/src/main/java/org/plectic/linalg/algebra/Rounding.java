package org.plectic.linalg.algebra;

import org.plectic.linalg.Dense;

/** The rules for what counts as rounding error. Each is relative, so that no answer depends on the units. */
public final class Rounding {
    /** The distance from 1 to the next larger double. */
    public static final double EPSILON = Dense.EPSILON;

    /**
     * How far an entry of a given model may be off, relative to itself. A change of coordinates in floating point moves a
     * pole about as far as errors of ε/10 in the worst directions do, and hardly ever as far as those of ε.
     */
    public static final double OF_DATUM = 4 * EPSILON;

    /** How far an entry that a few steps have computed may be off, relative to the terms that it was summed from. */
    public static final double OF_ENTRY = 16 * EPSILON;

    /** Half of the digits: all that is left of a double root, or of a quantity that was squared on the way. */
    public static final double HALF_PRECISION = 0x1p-26;

    /** Inverting a matrix with a smaller reciprocal condition number costs digits that an answer needs. */
    public static final double SAFE_RCOND = 1e-3;

    private Rounding() {}

    /** The backward error of an orthogonal reduction, such as a Schur form, of a matrix with this Frobenius norm. */
    public static double ofReduction(double norm) {
        return 8 * EPSILON * norm;
    }

    /** The share of the largest singular value below which one of a matrix of this order may as well be 0. */
    public static double ofRank(int order) {
        return order * EPSILON;
    }

    /** The largest power of 2 up to a size, by which one scales without rounding; 1 for 0, a subnormal or infinity. */
    public static double powerOfTwoBelow(double size) {
        return size >= Double.MIN_NORMAL && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }

    /** The power of 2 that is nearest to a size in ratio; 1 for 0, a subnormal or infinity. */
    public static double nearestPowerOfTwo(double size) {
        return powerOfTwoBelow(size * Math.sqrt(2));
    }
}
