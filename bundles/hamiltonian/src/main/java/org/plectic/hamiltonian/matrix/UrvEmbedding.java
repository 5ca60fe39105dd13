package org.plectic.hamiltonian.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.product.PeriodicSchur;
import org.plectic.hamiltonian.symplectic.SymplecticUrv;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.RowKernels;

/**
 * The Hamiltonian Schur-like form [M C; 0 −Mᵀ] of [0 H; H 0], from the URV decomposition and the periodic Schur form.
 *
 * <p>M is block upper triangular, of order 2n, and has the eigenvalues of H. The {@link #frame} X holds the leading
 * columns of U and V in turns, and HX = XM. So X takes invariant subspaces of M into those of H, but can lose rank.
 */
final class UrvEmbedding {
    private final SymplecticUrv urv;
    private final PeriodicSchur schur;
    private int pairs;

    UrvEmbedding(DMatrixRMaj h, RowKernels kernels, SolveContext context) {
        urv = SymplecticUrv.of(h, kernels, context::checkpoint);
        schur = new PeriodicSchur(urv.factors(), context::checkpoint);
        pairs = h.numRows / 2;
    }

    /** Those of M, in the order of its diagonal blocks. */
    List<Complex> eigenvalues() {
        return Eigenvalues.bothRoots(schur.eigenvalues().subList(0, pairs));
    }

    /** Cuts M and the frame down to the least that holds these eigenvalues. */
    void restrictTo(List<Complex> wanted) {
        boolean[] roots = Eigenvalues.positions(eigenvalues(), wanted);
        boolean[] squares = new boolean[pairs];
        for (int i = 0; i < pairs; i++) {
            squares[i] = roots[2 * i] || roots[2 * i + 1];
        }
        pairs = schur.reorder(squares);
    }

    DMatrixRMaj m() {
        return shuffled(schur.b(), schur.a());
    }

    DMatrixRMaj c() {
        DMatrixRMaj r12 = Dense.transposeTimes(schur.z(), Dense.times(urv.r12(), schur.q()));
        return shuffled(r12, Dense.transpose(r12));
    }

    DMatrixRMaj frame() {
        DMatrixRMaj both = Blocks.beside(
                Dense.times(urv.u(), Blocks.columns(schur.z(), 0, pairs)),
                Dense.times(urv.v(), Blocks.columns(schur.q(), 0, pairs)));
        return Blocks.selectColumns(
                both,
                IntStream.range(0, 2 * pairs).map(j -> j / 2 + j % 2 * pairs).toArray());
    }

    /** [0 X; Y 0] with its two halves in turns. */
    private DMatrixRMaj shuffled(DMatrixRMaj x, DMatrixRMaj y) {
        var result = new DMatrixRMaj(2 * pairs, 2 * pairs);
        for (int i = 0; i < pairs; i++) {
            for (int j = 0; j < pairs; j++) {
                result.unsafe_set(2 * i, 2 * j + 1, x.unsafe_get(i, j));
                result.unsafe_set(2 * i + 1, 2 * j, y.unsafe_get(i, j));
            }
        }
        return result;
    }
}
