package org.plectic.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgges3_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgges_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtgevc_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtgsen_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.NONE;
import static org.plectic.linalg.internal.Lapack.VECTORS;
import static org.plectic.linalg.internal.Lapack.check;
import static org.plectic.linalg.internal.Lapack.checkReordering;
import static org.plectic.linalg.internal.Lapack.complexes;
import static org.plectic.linalg.internal.Lapack.leading;
import static org.plectic.linalg.internal.Lapack.orderOf;
import static org.plectic.linalg.internal.Lapack.quotients;
import static org.plectic.linalg.internal.Lapack.requireEqual;
import static org.plectic.linalg.internal.Lapack.select;

import java.util.List;
import java.util.function.Predicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Lapack;
import org.plectic.linalg.internal.Workspace;

/** A = QSZᵀ and E = QTZᵀ for a real pencil λE − A, with S upper quasi-triangular, T upper triangular. */
public final class GeneralizedSchur {
    private static final String TASK = "The QZ algorithm";

    private final DMatrixRMaj s;
    private final DMatrixRMaj t;
    private final DMatrixRMaj q;
    private final DMatrixRMaj z;
    private final List<Complex> alpha;
    private final double[] beta;

    private GeneralizedSchur(Buffers buffers, int n) {
        s = buffers.s().toMatrix(n, n);
        t = buffers.t().toMatrix(n, n);
        q = buffers.q().toMatrix(n, n);
        z = buffers.z().toMatrix(n, n);
        alpha = complexes(buffers.re(), buffers.im(), n);
        beta = buffers.beta().toArray(n);
    }

    /** Decomposes the pencil λE − A, which is not scaled. */
    public static GeneralizedSchur of(DMatrixRMaj a, DMatrixRMaj e) {
        int n = orderOf(a, e);
        try (var workspace = Workspace.open()) {
            return new GeneralizedSchur(decompose(workspace, a, e, VECTORS), n);
        }
    }

    /** The eigenvalues alone, as in {@link #eigenvalues}. */
    public static List<Complex> eigenvaluesOf(DMatrixRMaj a, DMatrixRMaj e) {
        int n = orderOf(a, e);
        try (var workspace = Workspace.open()) {
            var result = decompose(workspace, a, e, NONE);
            return quotients(
                    complexes(result.re(), result.im(), n), result.beta().toArray(n));
        }
    }

    /** QᵀAZ. */
    public DMatrixRMaj s() {
        return s;
    }

    /** QᵀEZ. */
    public DMatrixRMaj t() {
        return t;
    }

    /** The left Schur vectors. */
    public DMatrixRMaj q() {
        return q;
    }

    /** The right Schur vectors. */
    public DMatrixRMaj z() {
        return z;
    }

    /** The eigenvalues' numerators, on the scale of A. */
    public List<Complex> alpha() {
        return alpha;
    }

    /** The eigenvalues' denominators, on the scale of E. Where α and β are both tiny the pencil is singular. */
    public double[] beta() {
        return beta;
    }

    /** The quotients α/β along the diagonal, with a real part of +∞ where β is exactly 0. */
    public List<Complex> eigenvalues() {
        return quotients(alpha, beta);
    }

    /** The decomposition with the wanted eigenvalues first. A pair moves if either member is wanted. */
    public GeneralizedSchur reordered(Predicate<Complex> wanted) {
        return reordered(select(eigenvalues(), wanted));
    }

    /** The decomposition with the eigenvalues at the selected positions first, each group in its old order. */
    public GeneralizedSchur reordered(boolean[] selected) {
        int n = beta.length;
        requireEqual(n, selected.length);
        if (n == 0) {
            return this;
        }
        try (var workspace = Workspace.open()) {
            var b = new Buffers(
                    workspace.columnMajor(s),
                    workspace.columnMajor(t),
                    workspace.columnMajor(q),
                    workspace.columnMajor(z),
                    workspace.doubles(n),
                    workspace.doubles(n),
                    workspace.doubles(n));
            var unused = workspace.doubles(2);
            int length = 4 * n + 16;
            checkReordering(LAPACKE_dtgsen_work(
                    COLUMN_MAJOR,
                    0,
                    1,
                    1,
                    workspace.copyOf(selected),
                    n,
                    b.s(),
                    n,
                    b.t(),
                    n,
                    b.re(),
                    b.im(),
                    b.beta(),
                    b.q(),
                    n,
                    b.z(),
                    n,
                    workspace.integers(1),
                    unused,
                    unused,
                    unused,
                    workspace.doubles(length),
                    length,
                    workspace.integers(1),
                    1));
            return new GeneralizedSchur(b, n);
        }
    }

    /** Column j is a unit vector x with βⱼAx = αⱼEx. */
    public ZMatrixRMaj rightEigenvectors() {
        return eigenvectors((byte) 'R', z);
    }

    /** Column j is a unit vector y with βⱼyᴴA = αⱼyᴴE. */
    public ZMatrixRMaj leftEigenvectors() {
        return eigenvectors((byte) 'L', q);
    }

    private ZMatrixRMaj eigenvectors(byte side, DMatrixRMaj basis) {
        int n = beta.length;
        int stride = leading(n);
        try (var workspace = Workspace.open()) {
            var vectors = workspace.columnMajor(basis);
            check(
                    "The eigenvector computation",
                    LAPACKE_dtgevc_work(
                            COLUMN_MAJOR,
                            side,
                            (byte) 'B',
                            workspace.integers(n),
                            n,
                            workspace.columnMajor(s),
                            stride,
                            workspace.columnMajor(t),
                            stride,
                            vectors,
                            stride,
                            vectors,
                            stride,
                            n,
                            workspace.integers(1),
                            workspace.doubles(6L * n)));
            return Lapack.unpackEigenvectors(vectors.toMatrix(n, n), alpha);
        }
    }

    /** Large pencils go to the multishift iteration first, and to the classical one if that fails. */
    private static Buffers decompose(Workspace workspace, DMatrixRMaj a, DMatrixRMaj e, byte job) {
        int n = a.numRows;
        int stride = leading(n);
        var unused = workspace.integers(n);
        if (n > 100) {
            var b = Buffers.of(workspace, a, e);
            if (workspace.withScratch((scratch, length) -> LAPACKE_dgges3_work(
                            COLUMN_MAJOR,
                            job,
                            job,
                            NONE,
                            null,
                            n,
                            b.s(),
                            n,
                            b.t(),
                            n,
                            unused,
                            b.re(),
                            b.im(),
                            b.beta(),
                            b.q(),
                            n,
                            b.z(),
                            n,
                            scratch,
                            length,
                            unused))
                    == 0) {
                return b;
            }
        }
        var b = Buffers.of(workspace, a, e);
        check(
                TASK,
                workspace.withScratch((scratch, length) -> LAPACKE_dgges_work(
                        COLUMN_MAJOR,
                        job,
                        job,
                        NONE,
                        null,
                        n,
                        b.s(),
                        stride,
                        b.t(),
                        stride,
                        unused,
                        b.re(),
                        b.im(),
                        b.beta(),
                        b.q(),
                        stride,
                        b.z(),
                        stride,
                        scratch,
                        length,
                        unused)));
        return b;
    }

    private record Buffers(Doubles s, Doubles t, Doubles q, Doubles z, Doubles re, Doubles im, Doubles beta) {
        /** The eigenvalue arrays double as storage for shifts, so they must not start with stale numbers. */
        static Buffers of(Workspace workspace, DMatrixRMaj a, DMatrixRMaj e) {
            var zeros = new double[a.numRows];
            return new Buffers(
                    workspace.columnMajor(a),
                    workspace.columnMajor(e),
                    workspace.doubles(a.getNumElements()),
                    workspace.doubles(a.getNumElements()),
                    workspace.copyOf(zeros),
                    workspace.copyOf(zeros),
                    workspace.copyOf(zeros));
        }
    }
}
