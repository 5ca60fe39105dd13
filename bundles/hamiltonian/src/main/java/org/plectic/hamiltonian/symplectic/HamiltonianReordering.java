package org.plectic.hamiltonian.symplectic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.hamiltonian.product.SwapEquation;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Reflection;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;

/** Byers's reordering of a Hamiltonian Schur form [T C; 0 −Tᵀ], until T holds the mirror images of all its eigenvalues. */
public final class HamiltonianReordering {
    private final int n;
    private final double[][] t;
    private final double[][] c;
    /** The columns of the transformation, as rows: its first n, and its last n. */
    private final double[][] first;

    private final double[][] last;
    private final RowKernels kernels;

    private HamiltonianReordering(DMatrixRMaj t, DMatrixRMaj c, RowKernels kernels) {
        n = t.numRows;
        this.t = Blocks.toRows(t);
        this.c = Blocks.toRows(c);
        this.kernels = kernels;
        first = new double[n][2 * n];
        last = new double[n][2 * n];
        for (int i = 0; i < n; i++) {
            first[i][i] = 1;
            last[i][n + i] = 1;
        }
    }

    /**
     * An orthonormal basis of the invariant subspace of the eigenvalues of −Tᵀ. It is not finite if T has one of them too.
     * The checkpoint runs for each block.
     */
    public static DMatrixRMaj mirroredSubspace(DMatrixRMaj t, DMatrixRMaj c, RowKernels kernels, Runnable checkpoint) {
        var form = new HamiltonianReordering(t, c, kernels);
        for (int done = 0; done < form.n; ) {
            checkpoint.run();
            int size = form.sizeOfBlockBefore(form.n, done);
            form.mirrorLastBlock(size);
            for (int at = form.n - size; at > done; ) {
                int above = form.sizeOfBlockBefore(at, done);
                at -= above;
                form.swap(at, above, size);
            }
            done += size;
        }
        return Dense.transpose(Blocks.fromRows(form.first));
    }

    private int sizeOfBlockBefore(int end, int limit) {
        return end - 2 >= limit && t[end - 1][end - 2] != 0 ? 2 : 1;
    }

    /** Exchanges the last block of T with its counterpart in −Tᵀ, by an orthogonal symplectic matrix of twice its order. */
    private void mirrorLastBlock(int size) {
        int k = n - size;
        var corner = new double[2 * size][2 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                corner[i][j] = t[k + i][k + j];
                corner[i][size + j] = c[k + i][k + j];
                corner[size + i][size + j] = -t[k + j][k + i];
            }
        }
        double[][] basis = SwapEquation.bases(new double[][][] {corner}, 0, size, size)[0];
        // Near the axis the error in X is far from symmetric. Its symmetric part has as small a residual.
        basis[0][size - 1] = (basis[0][size - 1] + basis[size - 1][0]) / 2;
        basis[size - 1][0] = basis[0][size - 1];
        DMatrixRMaj s = SymplecticQr.completed(
                SymplecticQr.isotropicBasis(Dense.transpose(Blocks.fromRows(basis)), RowKernels.plain()));
        var columns = new DMatrixRMaj(n, 2 * size);
        var vectors = new double[2 * size][];
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < k; i++) {
                columns.set(i, j, t[i][k + j]);
                columns.set(i, size + j, c[i][k + j]);
            }
            vectors[j] = first[k + j];
            vectors[size + j] = last[k + j];
        }
        Blocks.setBlock(columns, k, 0, Dense.transposeTimes(Blocks.columns(s, 0, size), Blocks.fromRows(corner)));
        columns = Dense.times(columns, s);
        vectors = Blocks.toRows(Dense.transposeTimes(s, Blocks.fromRows(vectors)));
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < n; i++) {
                t[i][k + j] = columns.get(i, j);
                c[i][k + j] = columns.get(i, size + j);
                c[k + j][i] = c[i][k + j];
            }
            first[k + j] = vectors[j];
            last[k + j] = vectors[size + j];
        }
    }

    /** Swaps the blocks of orders p and q that begin at k, in T and in −Tᵀ. */
    private void swap(int k, int p, int q) {
        double[][] basis = SwapEquation.bases(new double[][][] {t}, k, p, q)[0];
        for (Reflection reflection : SwapEquation.reflections(basis, k)) {
            reflection.applyToRows(t, new Span(k, n), kernels);
            reflection.applyToColumns(t, new Span(0, k + p + q), RowKernels.plain());
            reflection.applyToRows(c, new Span(0, n), kernels);
            reflection.applyToColumns(c, new Span(0, n), RowKernels.plain());
            reflection.applyToRows(first, new Span(0, 2 * n), kernels);
            reflection.applyToRows(last, new Span(0, 2 * n), kernels);
        }
        for (int i = k + q; i < k + p + q; i++) {
            Arrays.fill(t[i], k, k + q, 0);
        }
    }
}
