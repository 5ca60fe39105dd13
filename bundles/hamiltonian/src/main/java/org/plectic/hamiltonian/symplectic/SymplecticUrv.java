package org.plectic.hamiltonian.symplectic;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.hamiltonian.product.ProductPair;
import org.plectic.linalg.RowKernels;

/**
 * UᵀHV = [R₁₁ R₁₂; 0 R₂₂] with orthogonal symplectic U and V, an upper triangular R₁₁ and a lower Hessenberg R₂₂.
 *
 * <p>This is the blocked form of Benner and Kressner's algorithm 2, at 80n³/3 operations. A row or column that has left
 * the trailing block is transformed from one side only, so it gets its remaining reflectors at the end, in blocks.
 */
public final class SymplecticUrv {
    private final int n;
    private final RowKernels kernels;
    private final List<Reflector> fromLeft = new ArrayList<>();
    private final List<Reflector> fromRight = new ArrayList<>();
    private final double[][] upperRows;
    private final double[][] rightColumns;

    private SymplecticUrv(int n, RowKernels kernels) {
        this.n = n;
        this.kernels = kernels;
        upperRows = new double[n][];
        rightColumns = new double[n][];
    }

    /** Decomposes a matrix of even order whose norm is far from overflow. The checkpoint runs at each step. */
    public static SymplecticUrv of(DMatrixRMaj h, RowKernels kernels, Runnable checkpoint) {
        var urv = new SymplecticUrv(h.numRows / 2, kernels);
        var trailing = new DelayedMatrix(Interleaved.of(h), kernels);
        for (int j = 0; j < urv.n; j++) {
            checkpoint.run();
            trailing.advanceTo(j);
            urv.clearColumn(trailing, j);
            urv.clearRow(trailing, j);
        }
        ReflectorBlock.applyLater(urv.fromRight, urv.upperRows, kernels);
        ReflectorBlock.applyLater(urv.fromLeft, urv.rightColumns, kernels);
        return urv;
    }

    private void clearColumn(DelayedMatrix trailing, int j) {
        double[][] columns = trailing.columns(j);
        var e = new Reflector(columns[0], j, 0, n, kernels);
        fromLeft.add(e);
        e.applyTo(columns[1], kernels);
        rightColumns[j] = columns[1];
        if (!e.isIdentity()) {
            trailing.add(e.v(), trailing.changeFromLeft(e));
        }
    }

    private void clearRow(DelayedMatrix trailing, int j) {
        double[][] rows = trailing.rows(j);
        upperRows[j] = rows[0];
        if (j + 1 < n) {
            var e = new Reflector(rows[1], j + 1, 1, n, kernels);
            fromRight.add(e);
            if (!e.isIdentity()) {
                trailing.add(trailing.changeFromRight(e), e.v());
            }
        }
    }

    /** The factors −R₂₂ᵀ and R₁₁. If H is Hamiltonian, the eigenvalues of their product are the squares of H's. */
    public ProductPair factors() {
        var pair = new ProductPair(n, kernels);
        for (int i = 0; i < n; i++) {
            double[] hessenberg = pair.a()[i];
            double[] triangular = pair.b()[i];
            if (i > 0) {
                hessenberg[i - 1] = -fromRight.get(i - 1).image();
            }
            for (int j = i; j < n; j++) {
                hessenberg[j] = -rightColumns[i][2 * j + 1];
                triangular[j] = upperRows[i][2 * j];
            }
            triangular[i] = fromLeft.get(i).image();
        }
        return pair;
    }

    /** R₁₂. */
    public DMatrixRMaj r12() {
        var r12 = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                r12.unsafe_set(i, j, j > i ? upperRows[i][2 * j + 1] : rightColumns[j][2 * i]);
            }
        }
        return r12;
    }

    /** The first n columns of U. */
    public DMatrixRMaj u() {
        return ReflectorBlock.leadingColumns(fromLeft, n, n, kernels);
    }

    /** The first n columns of V. */
    public DMatrixRMaj v() {
        return ReflectorBlock.leadingColumns(fromRight, n, n, kernels);
    }
}
