package org.plectic.hamiltonian.periodic;

import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Rotation;

/**
 * The real or complex rotation G = [c s; −s̄ c] of the coordinates {@code at} and {@code at + 1} of a space.
 *
 * <p>A matrix whose rows belong to that space becomes G·A, and one whose columns do becomes A·Gᴴ.
 *
 * @param at the first of the two coordinates
 * @param c the cosine
 * @param sRe the real part of the sine
 * @param sIm the imaginary part of the sine
 */
public record Givens(int at, double c, double sRe, double sIm) {
    /** The rotation that takes the column (a, b) to (r, 0). It is the identity if b is 0, and a swap if only a is. */
    public static Givens zeroing(int at, double a, double b) {
        Rotation rotation = Rotation.zeroing(a, b);
        return new Givens(at, rotation.c(), rotation.s(), 0);
    }

    /** The rotation that changes nothing. */
    public static Givens identity(int at) {
        return new Givens(at, 1, 0, 0);
    }

    /** Like {@link #zeroing(int, double, double)}, for complex numbers. */
    public static Givens zeroing(int at, Complex a, Complex b) {
        if (a.im() == 0 && b.im() == 0) {
            return zeroing(at, a.re(), b.re());
        }
        Rotation moduli = Rotation.zeroing(a.abs(), b.abs());
        Complex sine = phase(a).times(phase(b).conjugate()).times(moduli.s());
        return new Givens(at, moduli.c(), sine.re(), sine.im());
    }

    private static Complex phase(Complex z) {
        double largest = Math.max(Math.abs(z.re()), Math.abs(z.im()));
        if (largest == 0) {
            return Complex.ONE;
        }
        var scaled = new Complex(z.re() / largest, z.im() / largest);
        return scaled.times(1 / scaled.abs());
    }

    /** Whether it changes nothing. */
    public boolean isIdentity() {
        return sRe == 0 && sIm == 0;
    }

    /** The same rotation of other coordinates. */
    public Givens movedTo(int position) {
        return new Givens(position, c, sRe, sIm);
    }

    /** The entrywise conjugate. */
    public Givens conjugate() {
        return new Givens(at, c, sRe, -sIm);
    }

    /** The conjugate rotation in a space of this order whose coordinates are numbered backwards. */
    public Givens mirrored(int order) {
        return new Givens(order - 2 - at, c, -sRe, -sIm);
    }
}
