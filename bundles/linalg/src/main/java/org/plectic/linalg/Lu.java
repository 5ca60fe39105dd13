package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgecon_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf2_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetri_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.ONE_NORM;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;
import static org.plectic.linalg.internal.Lapack.requireEqual;
import static org.plectic.linalg.internal.Lapack.requireNonsingular;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Integers;
import org.plectic.linalg.internal.Lapack;
import org.plectic.linalg.internal.Workspace;

/** PA = LU with partial pivoting. Solving with an exactly singular A throws {@link NotConvergedException}. */
public final class Lu {
    /** LAPACK's columns read as rows: Uᵀ on and below the diagonal, Lᵀ above. */
    private final DMatrixRMaj factors;

    private final int[] exchanges;
    private final double norm;
    private final boolean singular;

    private Lu(DMatrixRMaj factors, int[] exchanges, double norm, boolean singular) {
        this.factors = factors;
        this.exchanges = exchanges;
        this.norm = norm;
        this.singular = singular;
    }

    /** Factors a square matrix, singular or not. */
    public static Lu of(DMatrixRMaj a) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var factors = workspace.columnMajor(a);
            var exchanges = workspace.integers(n);
            int status = factor(n, factors, exchanges);
            return new Lu(
                    DMatrixRMaj.wrap(n, n, factors.toArray(n * n)),
                    exchanges.toArray(n),
                    Norms.oneNorm(a),
                    status != 0);
        }
    }

    /** In place, on columns. Returns LAPACK's status. */
    static int factor(int n, Doubles matrix, Integers exchanges) {
        return n < Lapack.PARALLEL_LU
                ? LAPACKE_dgetrf_work(COLUMN_MAJOR, n, n, matrix, leading(n), exchanges)
                : LAPACKE_dgetrf2_work(COLUMN_MAJOR, n, n, matrix, n, exchanges);
    }

    /** Whether a pivot is exactly 0. For singularity to working precision see {@link #rcond}. */
    public boolean isSingular() {
        return singular;
    }

    /** A⁻¹B. */
    public DMatrixRMaj solve(DMatrixRMaj b) {
        requireSolvable(b.numRows);
        return upper().solve(lower().solve(Blocks.selectRows(b, permutation())));
    }

    /** A⁻¹b. */
    public double[] solve(double[] b) {
        return solve(DMatrixRMaj.wrap(b.length, 1, b)).data;
    }

    /** A⁻ᵀB. */
    public DMatrixRMaj solveTransposed(DMatrixRMaj b) {
        requireSolvable(b.numRows);
        var permuted = lower().transposed().solve(upper().transposed().solve(b));
        return Blocks.selectRows(permuted, Blocks.inversePermutation(permutation()));
    }

    /** BA⁻¹. */
    public DMatrixRMaj solveRight(DMatrixRMaj b) {
        requireSolvable(b.numCols);
        var permuted = lower().solveRight(upper().solveRight(b));
        return Blocks.selectColumns(permuted, Blocks.inversePermutation(permutation()));
    }

    /** A⁻¹. */
    public DMatrixRMaj inverse() {
        int n = exchanges.length;
        requireSolvable(n);
        try (var workspace = Workspace.open()) {
            var inverse = workspace.rowMajor(factors);
            var pivots = workspace.copyOf(exchanges);
            check(
                    "The inversion",
                    workspace.withScratch((scratch, length) ->
                            LAPACKE_dgetri_work(COLUMN_MAJOR, n, inverse, leading(n), pivots, scratch, length)));
            return inverse.toMatrix(n, n);
        }
    }

    /** An estimate of 1/(‖A‖₁‖A⁻¹‖₁): 0 for a singular matrix, 1 for an empty one. */
    public double rcond() {
        int n = exchanges.length;
        if (singular || !Double.isFinite(norm)) {
            return 0;
        }
        try (var workspace = Workspace.open()) {
            var estimate = workspace.doubles(1);
            int status = LAPACKE_dgecon_work(
                    COLUMN_MAJOR,
                    ONE_NORM,
                    n,
                    workspace.rowMajor(factors),
                    leading(n),
                    norm,
                    estimate,
                    workspace.doubles(4L * n),
                    workspace.integers(n));
            return status == 0 ? estimate.at(0) : 0;
        }
    }

    /** The natural logarithm of |det A|. */
    public double logAbsDeterminant() {
        double sum = 0;
        for (double pivot : Dense.diagonalOf(factors)) {
            sum += Math.log(Math.abs(pivot));
        }
        return sum;
    }

    /** The sign of det A: −1, 0 or 1. */
    public int determinantSign() {
        int sign = 1;
        for (int i = 0; i < exchanges.length; i++) {
            sign *= (int) Math.signum(factors.unsafe_get(i, i)) * (exchanges[i] == i + 1 ? 1 : -1);
        }
        return sign;
    }

    private Triangular lower() {
        return Triangular.upper(factors).withUnitDiagonal().transposed();
    }

    private Triangular upper() {
        return Triangular.lower(factors).transposed();
    }

    private int[] permutation() {
        var rows = new int[exchanges.length];
        Arrays.setAll(rows, i -> i);
        for (int i = 0; i < rows.length; i++) {
            int kept = rows[i];
            rows[i] = rows[exchanges[i] - 1];
            rows[exchanges[i] - 1] = kept;
        }
        return rows;
    }

    private void requireSolvable(int dimension) {
        requireEqual(exchanges.length, dimension);
        requireNonsingular(singular);
    }
}
