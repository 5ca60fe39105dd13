package org.plectic.norm.gain;

import static org.plectic.linalg.algebra.Mats.stacked;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;

/**
 * The squared gain f near one frequency: f(t)/f(0) ≈ 1 + slope·t + curvature·t²/2.
 *
 * @param gain the largest singular value at t = 0
 * @param slope f′/f
 * @param curvature f″/f
 */
record GainParabola(double gain, double slope, double curvature) {
    /** Singular values that lie closer together count as one. */
    private static final double LEAST_GAP = 1e-10;

    /** From a response and its first two derivatives in t, by the perturbation theory of the eigenvalues of GᴴG. */
    static GainParabola of(Mat g, Mat first, Mat second) {
        if (g.rows() < g.columns()) {
            return of(g.t(), first.t(), second.t());
        }
        double size = g.norm();
        if (!(size > Double.MIN_NORMAL && Double.isFinite(size))) {
            return new GainParabola(Double.isNaN(size) ? Double.POSITIVE_INFINITY : size, 0, 0);
        }
        int rows = g.rows();
        ZMatrixRMaj u = LargestSingularValue.rotated(stacked(g, first, second).times(1 / size), rows);
        int top = 0;
        for (int j = 1; j < g.columns(); j++) {
            top = inner(u, 0, j, 0, j).re() > inner(u, 0, top, 0, top).re() ? j : top;
        }
        double f = inner(u, 0, top, 0, top).re();
        double curvature =
                2 * (inner(u, 0, top, 2, top).re() + inner(u, 1, top, 1, top).re());
        for (int j = 0; j < g.columns(); j++) {
            Complex coupling = inner(u, 1, j, 0, top).plus(inner(u, 0, j, 1, top));
            double gap = f - inner(u, 0, j, 0, j).re();
            if (gap > LEAST_GAP * f) {
                curvature += 2 * (coupling.re() * coupling.re() + coupling.im() * coupling.im()) / gap;
            }
        }
        return new GainParabola(
                size * Math.sqrt(f), 2 * inner(u, 0, top, 1, top).re() / f, curvature / f);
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

    /** Of column i of one derivative and column j of another, which are stacked. */
    private static Complex inner(ZMatrixRMaj u, int left, int i, int right, int j) {
        int rows = u.numRows / 3;
        return LargestSingularValue.inner(
                u, rows, u.getIndex(left * rows, i), u.getIndex(right * rows, j), 2 * u.numCols);
    }
}
