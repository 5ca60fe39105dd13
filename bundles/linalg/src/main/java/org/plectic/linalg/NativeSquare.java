package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetri_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dcopy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.ROW_MAJOR;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;
import static org.plectic.linalg.internal.Lapack.requireEqual;
import static org.plectic.linalg.internal.Lapack.requireNonsingular;

import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Lapack;
import org.plectic.linalg.internal.Workspace;

/**
 * A square matrix that stays in native memory, for an iteration of many products that {@link Dense} would copy in and
 * out at each step. It is changed in place, and no result may share its storage with an operand.
 */
public final class NativeSquare {
    private static final int PANEL = 96;

    private final Scope scope;
    private final Doubles entries;
    private final int n;
    private final int mode;

    /** The memory of some matrices of one order. It belongs to one thread, in a try-with-resources statement. */
    public static final class Scope implements AutoCloseable {
        private final Workspace workspace = Workspace.open();
        private final int order;
        private boolean closed;

        /** For matrices of this order. */
        public Scope(int order) {
            this.order = order;
        }

        /** A matrix whose entries are undefined until it is set. */
        public NativeSquare blank() {
            return new NativeSquare(this, workspace.doubles((long) order * order), CblasNoTrans);
        }

        /** A copy of a matrix. */
        public NativeSquare copyOf(DMatrixRMaj matrix) {
            requireEqual(order, orderOf(matrix));
            return new NativeSquare(this, workspace.rowMajor(matrix), CblasNoTrans);
        }

        @Override
        public void close() {
            closed = true;
            workspace.close();
        }
    }

    private NativeSquare(Scope scope, Doubles entries, int mode) {
        this.scope = scope;
        this.entries = entries;
        this.n = scope.order;
        this.mode = mode;
    }

    /** The transpose on the same storage, as a factor of a product. */
    public NativeSquare transposed() {
        return new NativeSquare(scope, entries, mode == CblasTrans ? CblasNoTrans : CblasTrans);
    }

    /** Becomes AB. */
    public NativeSquare setProduct(NativeSquare a, NativeSquare b) {
        multiply(a, b, 0, n, n);
        return this;
    }

    /** Becomes a product AB that is symmetric but for rounding, at little more than half the cost if it is large. */
    public NativeSquare setSymmetricProduct(NativeSquare a, NativeSquare b) {
        if (n <= 3 * PANEL / 2) {
            return setProduct(a, b);
        }
        for (int from = 0; from < n; from += PANEL) {
            int to = Math.min(n, from + PANEL);
            multiply(a, b, from, to, to);
            for (int j = 0; j < from; j++) {
                cblas_dcopy(to - from, entries.from(from * n + j), n, entries.from(j * n + from), 1);
            }
        }
        return this;
    }

    /** The rows in a range, up to a column. */
    private void multiply(NativeSquare a, NativeSquare b, int from, int to, int columns) {
        requireEqual(n, a.n);
        requireEqual(n, b.n);
        int stride = leading(n);
        var rows = a.open().from(a.mode == CblasTrans ? from : from * n);
        cblas_dgemm(
                ROW_MAJOR,
                a.mode,
                b.mode,
                to - from,
                columns,
                n,
                1,
                rows,
                stride,
                b.open(),
                stride,
                0,
                plain().from(from * n),
                stride);
    }

    /** Adds B. */
    public NativeSquare add(NativeSquare b) {
        requireEqual(n, b.n);
        cblas_daxpy(n * n, 1, b.plain(), 1, plain(), 1);
        return this;
    }

    /** Adds the identity. */
    public NativeSquare addIdentity() {
        Doubles stored = open();
        for (int i = 0; i < n * n; i += n + 1) {
            stored.set(i, stored.at(i) + 1);
        }
        return this;
    }

    /** Becomes its inverse, or throws {@link NotConvergedException} if it is exactly singular. */
    public NativeSquare invert() {
        try (var workspace = Workspace.open()) {
            // LAPACK sees the transpose, whose inverse is the transpose of the inverse.
            var pivots = workspace.integers(n);
            requireNonsingular(Lapack.eliminate(n, open(), pivots, false) != 0);
            int length = PANEL * leading(n);
            check(
                    "The inversion",
                    LAPACKE_dgetri_work(
                            COLUMN_MAJOR, n, entries, leading(n), pivots, workspace.doubles(length), length));
        }
        return this;
    }

    /** The sum of the squares of the entries. */
    public double squaredNorm() {
        return cblas_ddot(n * n, open(), 1, entries, 1);
    }

    /** A copy on the heap. */
    public DMatrixRMaj toMatrix() {
        return DMatrixRMaj.wrap(n, n, plain().toArray(n * n));
    }

    private Doubles plain() {
        if (mode == CblasTrans) {
            throw new IllegalStateException("a transpose serves only as a factor");
        }
        return open();
    }

    private Doubles open() {
        if (scope.closed) {
            throw new IllegalStateException("the matrix has outlived its scope");
        }
        return entries;
    }
}
