package org.plectic.riccati;

import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;

/**
 * A gain that stabilizes. An ordered Schur form leaves the stable modes alone, and the others are mirrored in a boundary
 * that is moved a little inwards, by one Lyapunov equation (Armstrong, 1975; Sima, 1981).
 */
final class StabilizingGain {
    /** Modes this close to the boundary are moved too, relative to the norm of A. */
    private static final double MARGIN = 1e-6;

    private static final double INWARDS = 0.05;

    private StabilizingGain() {}

    static DMatrixRMaj of(Coefficients equation, SolveContext context) {
        int n = equation.order();
        Lu mass = Lu.of(equation.eOrIdentity());
        DMatrixRMaj a = mass.solve(equation.a());
        double scale = equation.discrete() || Norms.maxAbs(a) == 0 ? 1 : Norms.frobenius(a) / Math.sqrt(n);
        Predicate<Complex> settled = mode -> equation.excess(mode) < -MARGIN * scale;
        var unordered = RealSchur.of(a);
        int stable = (int) unordered.eigenvalues().stream().filter(settled).count();
        if (stable == n) {
            return Dense.zeros(equation.inputs(), n);
        }
        var schur = unordered.reordered(settled);
        DMatrixRMaj basis = Blocks.columns(schur.q(), stable, n);
        DMatrixRMaj block = Blocks.block(schur.t(), stable, n, stable, n);
        DMatrixRMaj b = Dense.transposeTimes(basis, mass.solve(equation.b()));
        double shift = INWARDS * Math.max(Norms.frobenius(block) / Math.sqrt(n - stable), 1e3 * MARGIN * scale);
        DMatrixRMaj gain = equation.discrete()
                ? mirrorInCircle(block, b, context)
                : mirror(Dense.negated(Dense.shifted(block, shift)), b, false, context);
        return Dense.timesTranspose(gain, basis);
    }

    /** The inverse of A/ρ is stable, and the loop that mirrors it has the poles ρ²/λ. */
    private static DMatrixRMaj mirrorInCircle(DMatrixRMaj a, DMatrixRMaj b, SolveContext context) {
        DMatrixRMaj inverse = Lu.of(a).inverse();
        return mirror(Dense.scaled(1 - INWARDS, inverse), Dense.times(inverse, b), true, context);
    }

    /** BᵀP⁻¹ for the Gramian P of a stable pair, which comes as a factor because it is often ill-conditioned. */
    private static DMatrixRMaj mirror(DMatrixRMaj a, DMatrixRMaj b, boolean discrete, SolveContext context) {
        var gramian = LyapunovEquation.forFactor(Matrix.of(a), Matrix.of(b)).withDiscreteTime(discrete);
        DMatrixRMaj z;
        try {
            z = context.solveQuietly(gramian).z().dense();
        } catch (NoSolutionException unstable) {
            throw notFound();
        }
        if (z.numCols != z.numRows) {
            throw notFound();
        }
        var factor = Lu.of(z);
        return factor.solveRight(Dense.transpose(factor.solve(b)));
    }

    private static NotConvergedException notFound() {
        return new NotConvergedException("No stabilizing gain was found to start from.");
    }
}
