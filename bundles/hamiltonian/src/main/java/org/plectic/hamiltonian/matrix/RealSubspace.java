package org.plectic.hamiltonian.matrix;

import java.util.function.Function;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.algebra.Mat;

/**
 * An invariant subspace of a real balanced matrix.
 *
 * @param basis orthonormal columns
 * @param choice its eigenvalues
 */
record RealSubspace(Mat basis, Choice choice) {
    private static final double TRACE_TOLERANCE = 1e-6;

    /** Balances, runs a method, and takes its subspace back to the caller's coordinates. */
    static Subspace solve(
            InvariantSubspace problem, SolveContext context, Function<BalancedMatrix, RealSubspace> method) {
        var h = BalancedMatrix.of(problem.matrix(), context);
        RealSubspace found = method.apply(h);
        Mat basis = found.originalBasis(h, problem);
        if (h.isSpoiled(basis)) {
            h = BalancedMatrix.of(problem.matrix(), BalancedMatrix.Mode.PERMUTE, context);
            found = method.apply(h);
            basis = found.originalBasis(h, problem);
        }
        found.choice.warning().ifPresent(context::warn);
        return Subspace.of(basis.toMatrix(), h.original(found.choice.wanted()), h.spectrum(found.choice.all()));
    }

    private Mat originalBasis(BalancedMatrix h, InvariantSubspace problem) {
        requireChosenEigenvalues(h);
        Mat x = h.originalBasis(basis);
        return problem.wantsIsotropy() ? Mat.of(SymplecticQr.isotropicBasis(x.toReal(), h.kernels())) : x;
    }

    /** A residual cannot tell one invariant subspace from another, and the sum of the eigenvalues can. */
    private void requireChosenEigenvalues(BalancedMatrix h) {
        double trace = Mat.of(h.whole()).times(basis).dot(basis);
        double sum = choice.wanted().stream().mapToDouble(Complex::re).sum();
        if (!(Math.abs(trace - sum) <= TRACE_TOLERANCE * h.norm())) {
            throw new NotConvergedException("the subspace that it found belongs to other eigenvalues");
        }
    }
}
