package org.plectic.linalg.sparse;

import static org.plectic.linalg.algebra.Mats.blocks;

import java.util.List;
import java.util.function.Function;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;

/**
 * The small equation AX + XAᵀ + WWᵀ = XGGᵀX that stands for a large one when a shift is chosen.
 *
 * @param rate the size of a typical eigenvalue, for want of a better shift
 * @param lift takes a column of coefficients to the long vector that it stands for
 */
record Projection(Mat a, Mat w, Mat g, double rate, Function<Mat, ComplexVector> lift) {
    /** A pair that is closer to the real axis gains nothing over one real shift, at four times the work. */
    private static final double NEARLY_REAL = 0.1;

    /** A shift in the right half plane. */
    Complex bestShift() {
        Complex pole = a.rows() == 0 ? Complex.ZERO : g.columns() == 0 ? mostReducingPole() : heaviestClosedLoopPole();
        if (!(Math.abs(pole.re()) > 1e-12 * pole.abs())) {
            return Complex.real(pole.abs() > 0 ? pole.abs() : rate > 0 && Double.isFinite(rate) ? rate : 1);
        }
        return Math.abs(pole.im()) < NEARLY_REAL * Math.abs(pole.re())
                ? Complex.real(pole.abs())
                : new Complex(Math.abs(pole.re()), Math.abs(pole.im()));
    }

    /** The Ritz value whose step leaves the least residual in the small equation (Kürschner, 2019). */
    private Complex mostReducingPole() {
        RealSchur schur = RealSchur.of(a.toReal());
        List<Complex> poles = schur.eigenvalues().stream()
                .map(pole -> new Complex(-Math.abs(pole.re()), pole.im()))
                .toList();
        Mat modes = Mat.of(schur.rightEigenvectors());
        LuFactors toModes = modes.lu();
        if (toModes.isSingular()) {
            return poles.get(0);
        }
        Mat weights = toModes.solve(w);
        Complex best = Complex.ZERO;
        double least = Double.POSITIVE_INFINITY;
        for (Complex candidate : poles) {
            if (candidate.im() >= 0 && candidate.re() < 0) {
                double left = modes.times(damped(weights, poles, candidate)).norm();
                best = left < least ? candidate : best;
                least = Math.min(least, left);
            }
        }
        return best;
    }

    private static Mat damped(Mat weights, List<Complex> poles, Complex removed) {
        var re = new double[poles.size()];
        var im = new double[poles.size()];
        for (int i = 0; i < re.length; i++) {
            Complex pole = poles.get(i);
            Complex factor = pole.minus(removed).dividedBy(pole.plus(removed));
            if (removed.im() != 0) {
                factor = factor.times(pole.minus(removed.conjugate()).dividedBy(pole.plus(removed.conjugate())));
            }
            re[i] = factor.re();
            im[i] = factor.im();
        }
        return weights.scaleRows(re).plus(weights.scaleRows(im).times(Complex.imaginary(1)));
    }

    /** The stable eigenvalue of the Hamiltonian matrix whose eigenvector [r; q] adds most to X: ‖q‖²/|qᴴr|. */
    private Complex heaviestClosedLoopPole() {
        int k = a.rows();
        double size = Math.max(w.norm(), Double.MIN_NORMAL);
        double unit = Math.sqrt(Math.max(a.norm(), size * g.norm()));
        if (unit == 0) {
            return Complex.ZERO;
        }
        Mat gain = g.times(size / unit);
        Mat rest = w.times(unit / size);
        RealSchur schur = RealSchur.of(blocks(
                        a.t(),
                        gain.times(gain.t()).negated(),
                        rest.times(rest.t()).negated(),
                        a.negated())
                .toReal());
        Mat vectors = Mat.of(schur.rightEigenvectors());
        Complex best = Complex.ZERO;
        double heaviest = -1;
        for (int j = 0; j < 2 * k; j++) {
            Mat r = vectors.block(0, k, j, j + 1);
            Mat q = vectors.block(k, 2 * k, j, j + 1);
            double weight = Math.pow(q.norm(), 2) / q.h().times(r).norm();
            if (schur.eigenvalues().get(j).re() < 0 && weight > heaviest) {
                best = schur.eigenvalues().get(j);
                heaviest = weight;
            }
        }
        return best;
    }
}
