package org.plectic.hamiltonian.matrix;

import java.util.List;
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
import org.plectic.hamiltonian.symplectic.HamiltonianReordering;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.algebra.Mat;

/**
 * A Lagrangian subspace from the whole invariant subspace of [0 H; H 0], where each eigenvalue of H is double.
 *
 * <p>The 2n columns that this gives have n singular values of √2 and n of 0, so no rank can be lost.
 */
@Component
@Published(
        id = "hamiltonian.embedding",
        solves = InvariantSubspace.class,
        summary = "The stable or another Lagrangian subspace from the Hamiltonian Schur form of [0 H; H 0].",
        reference = "Benner, Mehrmann and Xu, 1997",
        cost = "O(n³)",
        limits = "Real matrices without imaginary eigenvalues, and subspaces of dimension n.")
public final class EmbeddingSubspace implements Solver<InvariantSubspace, Subspace> {
    @Override
    public Fit fit(InvariantSubspace problem) {
        if (problem.matrix().isComplex()) {
            return Fit.decline("it needs a real matrix");
        }
        double n = problem.matrix().half();
        return problem.side().isEmpty()
                ? Fit.decline("it finds only Lagrangian subspaces")
                : Fit.at(163 * n * n * n).needing(70 * n * n);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BalancedMatrix.OPTION);
    }

    @Override
    public Subspace solve(InvariantSubspace problem, SolveContext context) {
        return RealSubspace.solve(problem, context, h -> subspace(problem, h, context));
    }

    private static RealSubspace subspace(InvariantSubspace problem, BalancedMatrix h, SolveContext context) {
        int n = h.half();
        RowKernels kernels = h.kernels();
        var embedding = new UrvEmbedding(h.whole(), kernels, context);
        var choice = Choice.offAxis(problem, h, embedding.eigenvalues());
        RealSchur schur = Eigenvalues.ordered(RealSchur.of(embedding.m()), choice.wanted());
        DMatrixRMaj frame = Dense.times(embedding.frame(), schur.q());
        DMatrixRMaj secondCopy = HamiltonianReordering.mirroredSubspace(
                Blocks.block(schur.t(), n, 2 * n, n, 2 * n),
                Dense.congruence(Blocks.columns(schur.q(), n, 2 * n), embedding.c()),
                kernels,
                context::checkpoint);
        if (!Dense.isFinite(secondCopy)) {
            throw new NotConvergedException("a chosen eigenvalue cannot be told from one that is left out");
        }
        DMatrixRMaj span = Blocks.beside(
                Blocks.columns(frame, 0, n),
                Dense.times(SymplecticQr.completed(Blocks.columns(frame, n, 2 * n)), secondCopy));
        return new RealSubspace(Mat.of(span).pivotedQr().thinQ().columns(0, n), choice);
    }
}
