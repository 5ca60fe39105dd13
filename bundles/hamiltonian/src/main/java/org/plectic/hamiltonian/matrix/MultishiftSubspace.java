package org.plectic.hamiltonian.matrix;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.ValueType;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;

/**
 * A Lagrangian subspace from one step of a QR-like iteration that has all unwanted eigenvalues as its shifts.
 *
 * <p>Rounding leaves a defect in the lower left block. It is corrected by running the method again on the transformed
 * matrix, as in Ammar, Benner and Mehrmann's algorithm 3.3.
 */
@Component
@Published(
        id = "hamiltonian.multishift",
        solves = InvariantSubspace.class,
        summary = "Any Lagrangian subspace by exact shifts and defect correction, also with imaginary eigenvalues"
                + " of even multiplicity.",
        reference = "Ammar, Benner and Mehrmann, 1993",
        cost = "O(n³) a step, and more steps as n grows",
        limits = "Real matrices up to order 300, and subspaces of dimension n.")
public final class MultishiftSubspace implements Solver<InvariantSubspace, Subspace> {
    private static final int LARGEST_HALF = 150;
    private static final int MOST_IDLE_ROUNDS = 3;
    private static final double LARGEST_RESIDUAL = 1e-10;
    private static final Option<Integer> CORRECTIONS = Option.of(
            "corrections", ValueType.integer(0), 10, "The most rounds of defect correction after the first solution.");

    @Override
    public Fit fit(InvariantSubspace problem) {
        double n = problem.matrix().half();
        if (problem.matrix().isComplex()) {
            return Fit.decline("it needs a real matrix");
        }
        if (problem.side().isEmpty()) {
            return Fit.decline("it finds only Lagrangian subspaces");
        }
        return n > LARGEST_HALF
                ? Fit.decline("it is too slow beyond the order " + 2 * LARGEST_HALF)
                : Fit.at((1000 + 100 * n) * n * n * n);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BalancedMatrix.OPTION, CORRECTIONS);
    }

    @Override
    public Subspace solve(InvariantSubspace problem, SolveContext context) {
        List<Complex> all =
                context.solve(HamiltonianEigenvalues.of(problem.matrix())).eigenvalues();
        return RealSubspace.solve(problem, context, h -> corrected(h, new Choice(problem, h, h.scaled(all)), context));
    }

    private static RealSubspace corrected(BalancedMatrix h, Choice choice, SolveContext context) {
        DMatrixRMaj matrix = h.whole();
        DMatrixRMaj best = Blocks.columns(Dense.identity(2 * h.half()), 0, h.half());
        DMatrixRMaj latest = best;
        double least = Double.POSITIVE_INFINITY;
        int rounds = context.option(CORRECTIONS);
        for (int round = 0, idle = 0; round <= rounds && idle < MOST_IDLE_ROUNDS && least > Bases.ROUNDING; round++) {
            Optional<DMatrixRMaj> basis = new MultishiftRound(matrix, latest, choice.wanted(), round).run(context);
            latest = basis.orElse(latest);
            double residual =
                    basis.map(x -> Bases.residual(Mat.of(matrix), Mat.of(x))).orElse(Double.POSITIVE_INFINITY);
            idle = residual < least / 2 ? 0 : idle + 1;
            if (residual < least) {
                best = latest;
                least = residual;
            }
        }
        if (least > LARGEST_RESIDUAL) {
            throw choice.dividesImaginary()
                    ? choice.indivisible()
                    : new NotConvergedException("the defect correction did not converge");
        }
        return new RealSubspace(Mat.of(best), choice);
    }
}
