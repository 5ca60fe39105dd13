package org.plectic.api.pencil;

import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The pencil λN − M with Nᴴ = −N and Mᴴ = M, of any order, real or complex. With λ, −conj(λ) is an eigenvalue too.
 *
 * <p>N may be singular. Real sparse matrices stay sparse.
 */
public final class EvenPencil {
    private final Matrix n;
    private final Matrix m;

    /** Takes matrices whose structure is exact. */
    EvenPencil(Matrix n, Matrix m) {
        this.n = n;
        this.m = m;
    }

    /**
     * Takes matrices that have the structure up to rounding, and makes it exact.
     *
     * @throws org.plectic.api.InvalidInputException if they lack it
     */
    public static EvenPencil of(Matrix n, Matrix m) {
        Require.square("N", Require.finite("N", n));
        Require.shape("M", Require.finite("M", m), n.rows(), n.rows(), "like N");
        if (Symmetries.isReal(n) && Symmetries.isReal(m)) {
            return new EvenPencil(Require.skewSymmetric("N", n), Require.symmetric("M", m));
        }
        return new EvenPencil(
                Symmetries.require("N", n, -1, 1, "skew-Hermitian"), Symmetries.require("M", m, 1, -1, "Hermitian"));
    }

    /** The coefficient of λ. */
    public Matrix n() {
        return n;
    }

    /** The constant coefficient. */
    public Matrix m() {
        return m;
    }

    /** The number of rows. */
    public int order() {
        return n.rows();
    }

    /** Whether an entry has an imaginary part. */
    public boolean isComplex() {
        return n.isComplex() || m.isComplex();
    }

    /**
     * The dense pencil Jᵀ(λN − M), which has the same eigenvalues and right eigenvectors. A pencil of odd order first
     * gains a last row and column, with one more infinite eigenvalue.
     */
    public ShhPencil toShh() {
        EvenPencil even = order() % 2 == 0
                ? this
                : new EvenPencil(Symmetries.bordered(n, 0), Symmetries.bordered(m, m.isZero() ? 1 : m.maxAbs()));
        return new ShhPencil(Symmetries.timesJ(-1, even.n), Symmetries.timesJ(-1, even.m));
    }
}
