package org.plectic.riccati.newton;

import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.function.Predicate;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.equation.Coefficients;

/**
 * A gain that stabilizes. An ordered Schur form leaves the stable modes alone, and the others are mirrored in a boundary
 * that is moved a little inwards, by one Lyapunov equation (Armstrong, 1975; Sima, 1981).
 */
public final class StabilizingGain {
    /** Modes this close to the boundary are moved too, relative to the norm of A. */
    private static final double MARGIN = 1e-6;

    private static final double INWARDS = 0.05;

    private StabilizingGain() {}

    public static Mat of(Coefficients equation, SolveContext context) {
        int n = equation.order();
        LuFactors mass = equation.eOrIdentity().lu();
        Mat a = mass.solve(equation.a());
        double scale = equation.discrete() || a.maxAbs() == 0 ? 1 : a.norm() / Math.sqrt(n);
        Predicate<Complex> settled = mode -> equation.excess(mode) < -MARGIN * scale;
        var unordered = RealSchur.of(a.toReal());
        int stable = (int) unordered.eigenvalues().stream().filter(settled).count();
        if (stable == n) {
            return zeros(equation.inputs(), n);
        }
        var schur = unordered.reordered(settled);
        Mat basis = Mat.of(schur.q()).columns(stable, n);
        Mat block = Mat.of(schur.t()).block(stable, n, stable, n);
        Mat b = basis.t().times(mass.solve(equation.b()));
        double shift = INWARDS * Math.max(block.norm() / Math.sqrt(n - stable), 1e3 * MARGIN * scale);
        Mat gain = equation.discrete()
                ? mirrorInCircle(block, b, context)
                : mirror(block.shifted(shift).negated(), b, false, context);
        return gain.times(basis.t());
    }

    /** The inverse of A/ρ is stable, and the loop that mirrors it has the poles ρ²/λ. */
    private static Mat mirrorInCircle(Mat a, Mat b, SolveContext context) {
        Mat inverse = a.inverse();
        return mirror(inverse.times(1 - INWARDS), inverse.times(b), true, context);
    }

    /** BᵀP⁻¹ for the Gramian P of a stable pair, which comes as a factor because it is often ill-conditioned. */
    private static Mat mirror(Mat a, Mat b, boolean discrete, SolveContext context) {
        var gramian = LyapunovEquation.forFactor(a.toMatrix(), b.toMatrix()).withDiscreteTime(discrete);
        Mat z;
        try {
            z = Mat.of(context.solveQuietly(gramian).z());
        } catch (NoSolutionException unstable) {
            throw notFound();
        }
        if (z.columns() != z.rows()) {
            throw notFound();
        }
        var factor = z.lu();
        return factor.solveRight(factor.solve(b).t());
    }

    private static NotConvergedException notFound() {
        return new NotConvergedException("No stabilizing gain was found to start from.");
    }
}
