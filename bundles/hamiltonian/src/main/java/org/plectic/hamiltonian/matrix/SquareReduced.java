package org.plectic.hamiltonian.matrix;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.ValueType;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.symplectic.PaigeVanLoan;
import org.plectic.hamiltonian.symplectic.SquareReduction;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Rounding;

/**
 * The eigenvalues of H as the square roots of those of H², whose skew-Hamiltonian form leaves a problem of order n.
 *
 * <p>The error in λ is about ε‖H‖²/|λ|, and at most √ε‖H‖. So it runs only by name.
 */
@Component
@Published(
        id = "hamiltonian.square-reduced",
        solves = HamiltonianEigenvalues.class,
        summary =
                "Van Loan's method on the square of H: pairs are exact, and small eigenvalues lose half their digits.",
        reference = "Van Loan, 1984",
        cost = "O(n³)",
        limits = "Real matrices, without eigenvectors. It runs only by name.")
public final class SquareReduced implements Solver<HamiltonianEigenvalues, Spectrum> {
    private static final Option<Boolean> EXPLICIT = Option.of(
            "explicit", ValueType.bool(), false, "Whether the square is formed, instead of one column at a time.");

    @Override
    public Fit fit(HamiltonianEigenvalues problem) {
        if (problem.matrix().isComplex()) {
            return Fit.decline("it needs a real matrix");
        }
        double n = problem.matrix().half();
        return problem.wantsVectors()
                ? Fit.decline("it finds no eigenvectors")
                : Fit.onRequest(50 * n * n * n).needing(32 * n * n);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BalancedMatrix.OPTION, EXPLICIT);
    }

    @Override
    public Spectrum solve(HamiltonianEigenvalues problem, SolveContext context) {
        var h = BalancedMatrix.of(problem.matrix(), context);
        DMatrixRMaj core = h.core();
        DMatrixRMaj hessenberg = context.option(EXPLICIT)
                ? PaigeVanLoan.of(Dense.times(core, core), h.kernels(), context::checkpoint)
                        .r11()
                : SquareReduction.hessenbergOfSquare(core, h.kernels(), context::checkpoint);
        List<Complex> roots = Eigenvalues.bothRoots(RealSchur.eigenvaluesOf(hessenberg));
        double least = roots.stream().mapToDouble(Complex::abs).min().orElse(h.norm());
        double loss = 1 / Math.max(least / Math.max(h.norm(), Double.MIN_NORMAL), Rounding.HALF_PRECISION);
        Spectrum spectrum = h.spectrumFromCore(roots);
        return Spectrum.of(spectrum.eigenvalues(), loss * spectrum.errorScale());
    }
}
