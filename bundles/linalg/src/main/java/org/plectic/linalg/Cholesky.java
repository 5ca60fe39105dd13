package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpstrf_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.LOWER;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.internal.Workspace;

/** A = LLᵀ for a symmetric positive definite A, of which only the lower triangle is used. */
public final class Cholesky {
    private final DMatrixRMaj upper;

    private Cholesky(DMatrixRMaj upper) {
        this.upper = upper;
    }

    /** Factors A; empty if it is not positive definite. */
    public static Optional<Cholesky> of(DMatrixRMaj a) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var factor = workspace.columnMajor(a);
            if (LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, n, factor, leading(n)) != 0) {
                return Optional.empty();
            }
            return Optional.of(new Cholesky(Blocks.upperPart(DMatrixRMaj.wrap(n, n, factor.toArray(n * n)), 0)));
        }
    }

    /**
     * A factor Z with ZZᵀ ≈ A for a positive semidefinite A, by diagonal pivoting. It stops at the first pivot that is
     * no more than {@code tolerance} times the largest, so Z has as many columns as A's numerical rank.
     */
    public static DMatrixRMaj semidefiniteFactor(DMatrixRMaj a, double tolerance) {
        int n = orderOf(a);
        double largest = Arrays.stream(Dense.diagonalOf(a)).max().orElse(0);
        if (largest <= 0) {
            return Dense.zeros(n, 0);
        }
        try (var workspace = Workspace.open()) {
            var factor = workspace.columnMajor(a);
            var pivots = workspace.integers(n);
            var rank = workspace.integers(1);
            LAPACKE_dpstrf_work(
                    COLUMN_MAJOR, LOWER, n, factor, n, pivots, rank, tolerance * largest, workspace.doubles(2L * n));
            var upper = Blocks.upperPart(DMatrixRMaj.wrap(rank.at(0), n, factor.toArray(rank.at(0) * n)), 0);
            return Blocks.selectRows(Dense.transpose(upper), Blocks.inversePermutation(pivots.toIndices(n)));
        }
    }

    /** L. */
    public DMatrixRMaj lower() {
        return Dense.transpose(upper);
    }

    /** Lᵀ. */
    public DMatrixRMaj upper() {
        return upper;
    }

    /** A⁻¹B. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        return Triangular.upper(upper).solve(solveLower(b));
    }

    /** L⁻¹B. */
    public DMatrixRMaj solveLower(DMatrixRMaj b) {
        return Triangular.upper(upper).transposed().solve(b);
    }

    /** A⁻¹, exactly symmetric. */
    public DMatrixRMaj inverse() {
        return Dense.gram(solveLower(Dense.identity(upper.numRows)));
    }

    /** The natural logarithm of det A. */
    public double logDeterminant() {
        return 2 * Arrays.stream(Dense.diagonalOf(upper)).map(Math::log).sum();
    }
}
