package org.plectic.api.staircase;

import java.util.Arrays;
import org.plectic.api.matrix.Matrix;

/** A complex vector, to test an identity between matrices in O(n²). */
final class Probe {
    private final double[] re;
    private final double[] im;

    private Probe(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** A fixed vector without a pattern. */
    static Probe of(int length) {
        var re = new double[length];
        Arrays.setAll(re, i -> Math.sin(1.0 + 2.0 * i * (i + 1)));
        return new Probe(re, new double[length]);
    }

    /** Xv. */
    Probe under(Matrix x) {
        var byReal = new Probe(x.times(re), x.times(im));
        Matrix y = x.imaginaryPart();
        return byReal.plus(-1, new Probe(y.times(im), new double[x.rows()]))
                .plus(1, new Probe(new double[x.rows()], y.times(re)));
    }

    /** Xᴴv or Xᵀv. */
    Probe underStar(Matrix x, boolean conjugate) {
        return conjugate ? conjugate().under(x.transpose()).conjugate() : under(x.transpose());
    }

    Probe plus(double factor, Probe other) {
        var sum = new Probe(re.clone(), im.clone());
        for (int i = 0; i < re.length; i++) {
            sum.re[i] += factor * other.re[i];
            sum.im[i] += factor * other.im[i];
        }
        return sum;
    }

    double norm() {
        return Math.hypot(Matrix.row(re).norm(), Matrix.row(im).norm());
    }

    /** The length of the difference over a scale, and 0 where they agree exactly. */
    double distance(Probe other, double scale) {
        double difference = plus(-1, other).norm();
        return difference == 0 ? 0 : difference / scale;
    }

    /** How far Y is from V⋆XV, relative to the size of the factors. */
    static double congruenceError(Matrix x, Matrix v, Matrix y, boolean conjugate) {
        Probe probe = of(v.columns());
        Probe image = probe.under(v);
        return image.under(x).underStar(v, conjugate).distance(probe.under(y), v.norm() * x.norm() * image.norm());
    }

    private Probe conjugate() {
        return new Probe(re, Arrays.stream(im).map(value -> -value).toArray());
    }
}
