package org.plectic.fractional;

import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;

import java.util.Arrays;
import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.ComplexGeneralizedSchur;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.algebra.Mat;

/**
 * The "Hamiltonian" H_γ of Fadiga et al., which has the eigenvalue (jω)^ν exactly where γ is a singular value of the
 * response at ω. It is complex and lacks the Hamiltonian structure.
 */
final class LevelMatrix {
    /** Closer to a singular value of D, forming H_γ would cost more than four digits. */
    private static final double LEAST_CLEARANCE = 1e-4;

    private final int n;
    private final double angle;
    private final boolean nearFeedthrough;

    /** H_γ is diag(I, exp(jνπ)·I)·(states − inputs·coupling⁻¹·outputs). */
    private final Mat states;

    private final Mat inputs;
    private final Mat outputs;
    private final Mat coupling;

    /** The level goes into B, C and D, so that B and C have one size and γ becomes 1. */
    LevelMatrix(StateSpace model, double level) {
        n = model.states();
        angle = Fractional.angle(model);
        double ratio = Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm());
        double shift = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
        Mat a = Mat.of(model.a());
        Mat b = Mat.of(model.b()).times(shift / Math.sqrt(level));
        Mat c = Mat.of(model.c()).times(1 / shift / Math.sqrt(level));
        Mat d = Mat.of(model.d()).times(1 / level);
        nearFeedthrough = Arrays.stream(d.singularValues()).anyMatch(value -> Math.abs(value - 1) < LEAST_CLEARANCE);
        states = blockDiagonal(a, a.t());
        inputs = blockDiagonal(b, c.t());
        outputs = blockDiagonal(c, b.t());
        coupling = blocks(d, eye(d.rows()).negated(), eye(d.columns()).negated(), d.t());
    }

    /** H_γ up to a diagonal similarity that balances it. */
    Mat matrix() {
        Mat real = states.minus(inputs.times(coupling.solve(outputs)));
        return withPhase(Mat.of(DiagonalBalancing.of(real.toReal()).balanced()));
    }

    /** The finite eigenvalues, turned by −νπ/2: a crossing is a positive one, and the others form conjugate pairs. */
    List<Complex> turnedEigenvalues() {
        List<Complex> eigenvalues = nearFeedthrough ? pencilEigenvalues() : matrix().eigenvalues();
        Complex turn = Complex.polar(1, -angle);
        return eigenvalues.stream().filter(Complex::isFinite).map(turn::times).toList();
    }

    /** From the extended pencil, which inverts nothing. An orthogonal step removes its columns without λ. */
    private List<Complex> pencilEigenvalues() {
        Mat q = stacked(inputs, coupling).qr().fullQ();
        Mat complement = q.columns(coupling.rows(), q.columns()).t();
        Mat a = complement.times(stacked(states, outputs));
        // The phase moves to the other side, where it scales the columns of the costate.
        Mat e = complement.columns(0, 2 * n).times(withPhase(eye(2 * n)).conjugate());
        return ComplexGeneralizedSchur.eigenvaluesOf(a.toComplex(), e.toComplex());
    }

    private Mat withPhase(Mat real) {
        return stacked(real.rows(0, n), real.rows(n, 2 * n).times(Complex.polar(1, 2 * angle)));
    }
}
