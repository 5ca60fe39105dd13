package org.plectic.linalg.sparse;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;

/** A long complex vector, its real and imaginary parts apart. The arrays are shared, and no method changes them. */
public final class ComplexVector {
    private final double[] re;
    private final double[] im;

    /** The vector re + i·im. */
    public ComplexVector(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** A real vector. */
    public static ComplexVector real(double[] re) {
        return new ComplexVector(re, new double[re.length]);
    }

    /** The combination of real columns whose coefficients are one column of a complex matrix. */
    public static ComplexVector combination(double[][] columns, ZMatrixRMaj coefficients, int column) {
        var sum = real(new double[columns[0].length]);
        for (int i = 0; i < coefficients.numRows; i++) {
            Tall.add(coefficients.getReal(i, column), columns[i], sum.re);
            Tall.add(coefficients.getImag(i, column), columns[i], sum.im);
        }
        return sum;
    }

    /** The real part. */
    public double[] re() {
        return re;
    }

    /** The imaginary part. */
    public double[] im() {
        return im;
    }

    /** The image under a real operator. */
    public ComplexVector map(UnaryOperator<double[]> operator) {
        return new ComplexVector(operator.apply(re), operator.apply(im));
    }

    /** The result of an operation that works in place, such as a solve, on a copy. */
    public ComplexVector after(BiConsumer<double[], double[]> operation) {
        ComplexVector copy = map(double[]::clone);
        operation.accept(copy.re, copy.im);
        return copy;
    }

    /** This vector plus c·x. */
    public ComplexVector plus(Complex c, ComplexVector x) {
        return after((sumRe, sumIm) -> {
            Tall.add(c.re(), x.re, sumRe);
            Tall.add(-c.im(), x.im, sumRe);
            Tall.add(c.re(), x.im, sumIm);
            Tall.add(c.im(), x.re, sumIm);
        });
    }

    /** The product of the transpose with x, without conjugation. */
    public Complex dot(ComplexVector x) {
        return new Complex(Tall.dot(re, x.re) - Tall.dot(im, x.im), Tall.dot(re, x.im) + Tall.dot(im, x.re));
    }

    /** The complex conjugate. */
    public ComplexVector conjugate() {
        return new ComplexVector(re, Tall.scaled(-1, im));
    }

    /** The Euclidean length. */
    public double length() {
        return Math.hypot(Tall.length(re), Tall.length(im));
    }

    /** The unit vector in this direction. */
    public ComplexVector normalized() {
        double length = length();
        return map(part -> Tall.scaled(1 / length, part));
    }
}
