package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgecon_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf2_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrs_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.ONE_NORM;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;
import static org.plectic.linalg.internal.Lapack.requireEqual;
import static org.plectic.linalg.internal.Lapack.requireNonsingular;

import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.linalg.internal.Lapack;
import org.plectic.linalg.internal.Workspace;

/** PA = LU for a complex A. Solving with an exactly singular A throws {@link NotConvergedException}. */
public final class ComplexLu {
    private final double[] factors;
    private final int[] exchanges;
    private final ZMatrixRMaj original;
    private final boolean singular;

    private ComplexLu(double[] factors, int[] exchanges, ZMatrixRMaj original, boolean singular) {
        this.factors = factors;
        this.exchanges = exchanges;
        this.original = original;
        this.singular = singular;
    }

    /** Factors a square matrix, singular or not. */
    public static ComplexLu of(ZMatrixRMaj a) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var factors = workspace.columnMajor(a);
            var exchanges = workspace.integers(n);
            int status = n < Lapack.PARALLEL_LU
                    ? LAPACKE_zgetrf_work(COLUMN_MAJOR, n, n, factors, leading(n), exchanges)
                    : LAPACKE_zgetrf2_work(COLUMN_MAJOR, n, n, factors, n, exchanges);
            return new ComplexLu(factors.toArray(2 * n * n), exchanges.toArray(n), a.copy(), status != 0);
        }
    }

    /** Whether a pivot is exactly 0. For singularity to working precision see {@link #rcond}. */
    public boolean isSingular() {
        return singular;
    }

    /** A⁻¹B. */
    public ZMatrixRMaj solve(ZMatrixRMaj b) {
        return substitute(NONE, b);
    }

    /** A⁻ᴴB. */
    public ZMatrixRMaj solveAdjoint(ZMatrixRMaj b) {
        return substitute((byte) 'C', b);
    }

    /** A⁻ᵀB, without conjugation. */
    public ZMatrixRMaj solveTransposed(ZMatrixRMaj b) {
        return substitute((byte) 'T', b);
    }

    /** A⁻¹. */
    public ZMatrixRMaj inverse() {
        return solve(ComplexDense.complexIdentity(exchanges.length));
    }

    /** An estimate of 1/(‖A‖₁‖A⁻¹‖₁): 0 for a singular matrix, 1 for an empty one. */
    public double rcond() {
        int n = exchanges.length;
        double norm = Norms.oneNorm(original);
        if (singular || !Double.isFinite(norm)) {
            return 0;
        }
        try (var workspace = Workspace.open()) {
            var estimate = workspace.doubles(1);
            int status = LAPACKE_zgecon_work(
                    COLUMN_MAJOR,
                    ONE_NORM,
                    n,
                    workspace.copyOf(factors),
                    leading(n),
                    norm,
                    estimate,
                    workspace.doubles(4L * n),
                    workspace.doubles(2L * n));
            return status == 0 ? estimate.at(0) : 0;
        }
    }

    private ZMatrixRMaj substitute(byte mode, ZMatrixRMaj b) {
        int n = exchanges.length;
        requireEqual(n, b.numRows);
        requireNonsingular(singular);
        try (var workspace = Workspace.open()) {
            var x = workspace.columnMajor(b);
            check(
                    "The substitution",
                    LAPACKE_zgetrs_work(
                            COLUMN_MAJOR,
                            mode,
                            n,
                            b.numCols,
                            workspace.copyOf(factors),
                            leading(n),
                            workspace.copyOf(exchanges),
                            x,
                            leading(n)));
            return x.toComplexMatrix(n, b.numCols);
        }
    }
}
