package org.plectic.norm;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.HermitianEigen;
import org.plectic.linalg.Norms;

/**
 * The squared gain f near one frequency: f(t)/f(0) ≈ 1 + slope·t + curvature·t²/2.
 *
 * @param gain the largest singular value at t = 0
 * @param slope f′/f
 * @param curvature f″/f
 */
record Bend(double gain, double slope, double curvature) {
    /** Singular values that lie closer together count as one. */
    private static final double LEAST_GAP = 1e-10;

    /** From a response and its first two derivatives in t, by the perturbation theory of the eigenvalues of GᴴG. */
    static Bend of(ZMatrixRMaj g, ZMatrixRMaj first, ZMatrixRMaj second) {
        if (g.numRows < g.numCols) {
            return of(ComplexDense.transpose(g), ComplexDense.transpose(first), ComplexDense.transpose(second));
        }
        double size = Norms.frobenius(g);
        if (!(size > Double.MIN_NORMAL && Double.isFinite(size))) {
            return new Bend(Double.isNaN(size) ? Double.POSITIVE_INFINITY : size, 0, 0);
        }
        ZMatrixRMaj unit = ComplexDense.scaled(1 / size, g);
        ZMatrixRMaj v = g.numCols == 1
                ? ComplexDense.complexIdentity(1)
                : HermitianEigen.of(ComplexDense.adjointTimes(unit, unit)).vectors();
        ZMatrixRMaj u0 = ComplexDense.times(unit, v);
        ZMatrixRMaj u1 = ComplexDense.times(ComplexDense.scaled(1 / size, first), v);
        ZMatrixRMaj u2 = ComplexDense.times(ComplexDense.scaled(1 / size, second), v);
        int top = g.numCols - 1;
        double f = inner(u0, top, u0, top).re();
        double curvature =
                2 * (inner(u0, top, u2, top).re() + inner(u1, top, u1, top).re());
        for (int j = 0; j < top; j++) {
            Complex coupling = inner(u1, j, u0, top).plus(inner(u0, j, u1, top));
            double gap = f - inner(u0, j, u0, j).re();
            if (gap > LEAST_GAP * f) {
                curvature += 2 * (coupling.re() * coupling.re() + coupling.im() * coupling.im()) / gap;
            }
        }
        return new Bend(size * Math.sqrt(f), 2 * inner(u0, top, u1, top).re() / f, curvature / f);
    }

    /** Newton's step for the minimum of 1/f, which is a parabola at a lone resonance; or all the way uphill. */
    double step(double longest) {
        double bend = 2 * slope * slope - curvature;
        double step = bend > 0 ? slope / bend : Math.copySign(longest, slope);
        return Math.max(-longest, Math.min(longest, step));
    }

    /** About how much a step changes f, relative to it. */
    double change(double step) {
        return Math.abs(slope * step) + Math.abs(curvature) * step * step / 2;
    }

    private static Complex inner(ZMatrixRMaj a, int i, ZMatrixRMaj b, int j) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < a.numRows; k++) {
            re += a.getReal(k, i) * b.getReal(k, j) + a.getImag(k, i) * b.getImag(k, j);
            im += a.getReal(k, i) * b.getImag(k, j) - a.getImag(k, i) * b.getReal(k, j);
        }
        return new Complex(re, im);
    }
}
