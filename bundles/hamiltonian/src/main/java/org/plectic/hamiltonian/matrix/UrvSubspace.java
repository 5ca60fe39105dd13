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
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Qr;
import org.plectic.linalg.RealSchur;

/**
 * An invariant subspace from the leading half of the embedding: Benner and Kressner's variant that stops early.
 *
 * <p>That half sees only what H² reaches from the first coordinate. So where it loses rank, the method starts again in
 * generic coordinates, and where it loses digits, Newton's method restores them.
 */
@Component
@Published(
        id = "hamiltonian.urv",
        solves = InvariantSubspace.class,
        summary = "Its subspaces come from half of the embedding [0 H; H 0], for any choice of eigenvalues.",
        reference = "Benner and Kressner, 2006",
        cost = "O(n³)",
        limits = "A subspace can lose rank near the imaginary axis, and hamiltonian.embedding then takes over.")
public final class UrvSubspace implements Solver<InvariantSubspace, Subspace> {
    private static final double RANK_TOLERANCE = 1e-8;
    private static final double LARGEST_RESIDUAL = 1e-12;

    @Override
    public Fit fit(InvariantSubspace problem) {
        double n = problem.matrix().half();
        return problem.matrix().isComplex()
                ? Fit.decline("it needs a real matrix")
                : Fit.at(118 * n * n * n).needing(60 * n * n);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BalancedMatrix.OPTION);
    }

    @Override
    public Subspace solve(InvariantSubspace problem, SolveContext context) {
        return RealSubspace.solve(
                problem,
                context,
                h -> attempt(problem, h, h.whole(), context)
                        .or(() -> attemptInGenericCoordinates(problem, h, context))
                        .orElseThrow(() ->
                                new NotConvergedException("half of the embedding does not determine the subspace")));
    }

    private static Optional<RealSubspace> attemptInGenericCoordinates(
            InvariantSubspace problem, BalancedMatrix h, SolveContext context) {
        DMatrixRMaj s = SymplecticQr.completed(Bases.generic(h.half(), h.kernels()));
        return attempt(problem, h, Dense.transposeTimes(s, Dense.times(h.whole(), s)), context)
                .map(found -> new RealSubspace(Dense.times(s, found.basis()), found.choice()));
    }

    private static Optional<RealSubspace> attempt(
            InvariantSubspace problem, BalancedMatrix h, DMatrixRMaj matrix, SolveContext context) {
        var embedding = new UrvEmbedding(matrix, h.kernels(), context);
        var choice = Choice.offAxis(problem, h, embedding.eigenvalues());
        int dimension = choice.wanted().size();
        embedding.restrictTo(choice.wanted());
        RealSchur schur = Eigenvalues.ordered(RealSchur.of(embedding.m()), choice.wanted());
        context.checkpoint();
        Qr span = Qr.pivoted(Dense.times(embedding.frame(), Blocks.columns(schur.q(), 0, dimension)));
        if (dimension > 0 && !(Math.abs(span.r().get(dimension - 1, dimension - 1)) > RANK_TOLERANCE)) {
            return Optional.empty();
        }
        return Optional.of(Bases.refined(matrix, span.thinQ()))
                .filter(basis -> Bases.residual(matrix, basis) <= LARGEST_RESIDUAL)
                .map(basis -> new RealSubspace(basis, choice));
    }
}
