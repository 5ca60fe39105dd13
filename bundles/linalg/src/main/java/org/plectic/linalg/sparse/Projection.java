package org.plectic.linalg.sparse;

import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;

/**
 * The small equation AX + XAᵀ + WWᵀ = XGGᵀX that stands for a large one when a shift is chosen.
 *
 * @param rate the size of a typical eigenvalue, for want of a better shift
 * @param lift takes a column of coefficients to the long vector that it stands for
 */
record Projection(DMatrixRMaj a, DMatrixRMaj w, DMatrixRMaj g, double rate, Function<ZMatrixRMaj, ComplexVector> lift) {
    /** A pair that is closer to the real axis gains nothing over one real shift, at four times the work. */
    private static final double NEARLY_REAL = 0.1;

    /** A shift in the right half plane. */
    Complex bestShift() {
        Complex pole = a.numRows == 0 ? Complex.ZERO : g.numCols == 0 ? mostReducingPole() : heaviestClosedLoopPole();
        if (!(Math.abs(pole.re()) > 1e-12 * pole.abs())) {
            return Complex.real(pole.abs() > 0 ? pole.abs() : rate > 0 && Double.isFinite(rate) ? rate : 1);
        }
        return Math.abs(pole.im()) < NEARLY_REAL * Math.abs(pole.re())
                ? Complex.real(pole.abs())
                : new Complex(Math.abs(pole.re()), Math.abs(pole.im()));
    }

    /** The Ritz value whose step leaves the least residual in the small equation (Kürschner, 2019). */
    private Complex mostReducingPole() {
        RealSchur schur = RealSchur.of(a);
        List<Complex> poles = schur.eigenvalues().stream()
                .map(pole -> new Complex(-Math.abs(pole.re()), pole.im()))
                .toList();
        ZMatrixRMaj modes = schur.rightEigenvectors();
        ComplexLu toModes = ComplexLu.of(modes);
        if (toModes.isSingular()) {
            return poles.get(0);
        }
        ZMatrixRMaj weights = toModes.solve(ComplexDense.complex(w));
        Complex best = Complex.ZERO;
        double least = Double.POSITIVE_INFINITY;
        for (Complex candidate : poles) {
            if (candidate.im() >= 0 && candidate.re() < 0) {
                double left = Norms.frobenius(ComplexDense.times(modes, damped(weights, poles, candidate)));
                best = left < least ? candidate : best;
                least = Math.min(least, left);
            }
        }
        return best;
    }

    private static ZMatrixRMaj damped(ZMatrixRMaj weights, List<Complex> poles, Complex removed) {
        var damped = new ZMatrixRMaj(weights.numRows, weights.numCols);
        for (int i = 0; i < weights.numRows; i++) {
            Complex pole = poles.get(i);
            Complex factor = pole.minus(removed).dividedBy(pole.plus(removed));
            if (removed.im() != 0) {
                factor = factor.times(pole.minus(removed.conjugate()).dividedBy(pole.plus(removed.conjugate())));
            }
            for (int j = 0; j < weights.numCols; j++) {
                Complex entry = factor.times(new Complex(weights.getReal(i, j), weights.getImag(i, j)));
                damped.set(i, j, entry.re(), entry.im());
            }
        }
        return damped;
    }

    /** The stable eigenvalue of the Hamiltonian matrix whose eigenvector [r; q] adds most to X: ‖q‖²/|qᴴr|. */
    private Complex heaviestClosedLoopPole() {
        int k = a.numRows;
        double size = Math.max(Norms.frobenius(w), Double.MIN_NORMAL);
        double unit = Math.sqrt(Math.max(Norms.frobenius(a), size * Norms.frobenius(g)));
        if (unit == 0) {
            return Complex.ZERO;
        }
        RealSchur schur = RealSchur.of(Blocks.twoByTwo(
                Dense.transpose(a),
                Dense.negated(Dense.outerGram(Dense.scaled(size / unit, g))),
                Dense.negated(Dense.outerGram(Dense.scaled(unit / size, w))),
                Dense.negated(a)));
        ZMatrixRMaj vectors = schur.rightEigenvectors();
        Complex best = Complex.ZERO;
        double heaviest = -1;
        for (int j = 0; j < 2 * k; j++) {
            ZMatrixRMaj r = ComplexDense.block(vectors, 0, k, j, j + 1);
            ZMatrixRMaj q = ComplexDense.block(vectors, k, 2 * k, j, j + 1);
            double weight = Math.pow(Norms.frobenius(q), 2) / Norms.frobenius(ComplexDense.adjointTimes(q, r));
            if (schur.eigenvalues().get(j).re() < 0 && weight > heaviest) {
                best = schur.eigenvalues().get(j);
                heaviest = weight;
            }
        }
        return best;
    }
}
