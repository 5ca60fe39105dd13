package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgebal_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** D⁻¹AD with powers of two in D that bring each row's norm close to its column's. No rounding occurs. */
public final class DiagonalBalancing {
    private final DMatrixRMaj balanced;
    private final double[] scales;

    private DiagonalBalancing(DMatrixRMaj balanced, double[] scales) {
        this.balanced = balanced;
        this.scales = scales;
    }

    /** Balances a square matrix, without permuting it. */
    public static DiagonalBalancing of(DMatrixRMaj a) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var balanced = workspace.columnMajor(a);
            var scales = workspace.doubles(n);
            check(
                    "The balancing",
                    LAPACKE_dgebal_work(
                            COLUMN_MAJOR,
                            (byte) 'S',
                            n,
                            balanced,
                            leading(n),
                            workspace.integers(1),
                            workspace.integers(1),
                            scales));
            return new DiagonalBalancing(balanced.toMatrix(n, n), scales.toArray(n));
        }
    }

    /** D⁻¹AD. */
    public DMatrixRMaj balanced() {
        return balanced;
    }

    /** The diagonal of D. */
    public double[] scales() {
        return scales;
    }
}
