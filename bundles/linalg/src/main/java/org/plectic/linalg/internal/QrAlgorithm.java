package org.plectic.linalg.internal;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgees_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_dtrevc3_base;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.VECTORS;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.complexes;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.RealSchur;

/** The real Schur form and its eigenvectors, also in the cheaper variants that leave out the Schur vectors. */
public final class QrAlgorithm {
    public static final String TASK = "The QR algorithm";

    private QrAlgorithm() {}

    /** Without vectors, the Q of the result has no columns. */
    public static RealSchur decompose(DMatrixRMaj a, boolean vectors) {
        int n = orderOf(a);
        try (var workspace = Workspace.open()) {
            var t = workspace.columnMajor(a);
            var q = workspace.doubles(vectors ? (long) n * n : 1);
            var re = workspace.doubles(n);
            var im = workspace.doubles(n);
            var unused = workspace.integers(n);
            check(
                    TASK,
                    workspace.withScratch((scratch, length) -> LAPACKE_dgees_work(
                            COLUMN_MAJOR,
                            vectors ? VECTORS : NONE,
                            NONE,
                            null,
                            n,
                            t,
                            leading(n),
                            unused,
                            re,
                            im,
                            q,
                            leading(n),
                            scratch,
                            length,
                            unused)));
            return new RealSchur(t.toMatrix(n, n), q.toMatrix(n, vectors ? n : 0), complexes(re, im, n));
        }
    }

    /**
     * The packed eigenvectors of QTQᵀ on the side "L" or "R"; without Q those of T, which form a triangle. The blocked
     * routine has only its Fortran interface, which takes every number by reference.
     */
    public static DMatrixRMaj eigenvectors(String side, DMatrixRMaj t, @Nullable DMatrixRMaj q) {
        int n = orderOf(t, q == null ? t : q);
        try (var workspace = Workspace.open()) {
            var vectors = q == null ? workspace.doubles((long) n * n) : workspace.columnMajor(q);
            var order = workspace.copyOf(n);
            var stride = workspace.copyOf(leading(n));
            var status = workspace.copyOf(0);
            int length = 129 * leading(n);
            LAPACK_dtrevc3_base(
                    side,
                    q == null ? "A" : "B",
                    workspace.integers(n),
                    order,
                    workspace.columnMajor(t),
                    stride,
                    vectors,
                    stride,
                    vectors,
                    stride,
                    order,
                    workspace.integers(1),
                    workspace.doubles(length),
                    workspace.copyOf(length),
                    status,
                    1,
                    1);
            check("The eigenvector computation", status.at(0));
            return vectors.toMatrix(n, n);
        }
    }
}
