package org.plectic.hamiltonian.periodic;

import java.util.List;
import org.plectic.api.matrix.Complex;

/**
 * A product of 2×2 diagonal blocks, [a b; c d]·2^exponent, which no length of the product can overflow.
 *
 * <p>The determinant is carried along as the product of the factors' own, because ad − bc may cancel.
 */
record BlockProduct(Complex a, Complex b, Complex c, Complex d, Complex determinant, int exponent) {
    /** The product of the blocks at j and j + 1 of all factors. */
    static BlockProduct of(FormalProduct product, int j) {
        return block(product.factor(0).matrix(), j).times(ofTriangularFactors(product, j));
    }

    /** The same without the first factor. */
    static BlockProduct ofTriangularFactors(FormalProduct product, int j) {
        var result = new BlockProduct(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE, Complex.ONE, 0);
        for (int i = 1; i < product.length(); i++) {
            BlockProduct block = block(product.factor(i).matrix(), j);
            result = result.times(product.factor(i).inverted() ? block.inverse() : block);
        }
        return result;
    }

    private static BlockProduct block(RotatedMatrix m, int j) {
        var x = new BlockProduct(m.get(j, j), m.get(j, j + 1), m.get(j + 1, j), m.get(j + 1, j + 1), Complex.ZERO, 0)
                .normalized();
        return new BlockProduct(x.a, x.b, x.c, x.d, x.a.times(x.d).minus(x.b.times(x.c)), x.exponent);
    }

    private BlockProduct inverse() {
        Complex r = Complex.ONE.dividedBy(determinant);
        return new BlockProduct(d.times(r), b.times(r).negate(), c.times(r).negate(), a.times(r), r, -exponent);
    }

    private BlockProduct times(BlockProduct x) {
        return new BlockProduct(
                        a.times(x.a).plus(b.times(x.c)),
                        a.times(x.b).plus(b.times(x.d)),
                        c.times(x.a).plus(d.times(x.c)),
                        c.times(x.b).plus(d.times(x.d)),
                        determinant.times(x.determinant),
                        exponent + x.exponent)
                .normalized();
    }

    private BlockProduct normalized() {
        double largest = Math.max(Math.max(size(a), size(b)), Math.max(size(c), size(d)));
        return largest == 0 ? this : withExponent(exponent + Math.getExponent(largest));
    }

    /** The same matrix, written with another exponent. */
    BlockProduct withExponent(int other) {
        int shift = exponent - other;
        return new BlockProduct(
                scalb(a, shift),
                scalb(b, shift),
                scalb(c, shift),
                scalb(d, shift),
                scalb(determinant, 2 * shift),
                other);
    }

    /** The square of half the difference of the eigenvalues, by whichever formula has the smaller terms. */
    Complex discriminant() {
        Complex halfDifference = a.minus(d).times(0.5);
        Complex halfTrace = a.plus(d).times(0.5);
        Complex differenceSquared = halfDifference.times(halfDifference);
        Complex traceSquared = halfTrace.times(halfTrace);
        Complex coupling = b.times(c);
        return size(differenceSquared) + size(coupling) <= size(traceSquared) + size(determinant)
                ? differenceSquared.plus(coupling)
                : traceSquared.minus(determinant);
    }

    /** Both eigenvalues. Those of a real block are exactly real or exactly conjugate. */
    List<Complex> eigenvalues() {
        Complex halfTrace = a.plus(d).times(0.5);
        Complex root = discriminant().sqrt();
        return List.of(scalb(halfTrace.plus(root), exponent), scalb(halfTrace.minus(root), exponent));
    }

    /** The eigenvalue that is nearer to d, without the power of two. */
    Complex wilkinsonShift() {
        Complex halfTrace = a.plus(d).times(0.5);
        Complex root = discriminant().sqrt();
        Complex larger = halfTrace.times(root.conjugate()).re() >= 0 ? halfTrace.plus(root) : halfTrace.minus(root);
        Complex smaller = size(larger) == 0 ? larger : determinant.dividedBy(larger);
        return larger.minus(d).abs() < smaller.minus(d).abs() ? larger : smaller;
    }

    static Complex scalb(Complex z, int exponent) {
        return new Complex(Math.scalb(z.re(), exponent), Math.scalb(z.im(), exponent));
    }

    private static double size(Complex z) {
        return Math.abs(z.re()) + Math.abs(z.im());
    }
}
