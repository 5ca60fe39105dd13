package org.plectic.api.pencil;

import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The skew-Hamiltonian/Hamiltonian pencil λS − H, real or complex: JS is skew-Hermitian and JH is Hermitian. With λ,
 * −conj(λ) is an eigenvalue too. S may be singular.
 */
public final class ShhPencil {
    private static final String OF_S = "skew-Hamiltonian, [A D; E A'] with D = -D' and E = -E'";
    private static final String OF_H = "Hamiltonian, [C V; W -C'] with V = V' and W = W'";

    private final Matrix s;
    private final Matrix h;

    /** Takes matrices whose structure is exact. */
    ShhPencil(Matrix s, Matrix h) {
        this.s = s;
        this.h = h;
    }

    /**
     * Takes matrices that have the structure up to rounding, and makes it exact.
     *
     * @throws InvalidInputException if they lack it
     */
    public static ShhPencil of(Matrix s, Matrix h) {
        if (Require.square("S", Require.finite("S", s)).rows() % 2 != 0) {
            throw new InvalidInputException("S is " + s.shape() + ", and its order must be even.");
        }
        Require.shape("H", Require.finite("H", h), s.rows(), s.rows(), "like S");
        return new EvenPencil(
                        Symmetries.require("S", Symmetries.timesJ(1, s), -1, 1, OF_S),
                        Symmetries.require("H", Symmetries.timesJ(1, h), 1, -1, OF_H))
                .toShh();
    }

    /** The coefficient of λ. */
    public Matrix s() {
        return s;
    }

    /** The constant coefficient. */
    public Matrix h() {
        return h;
    }

    /** The number of rows, which is even. */
    public int order() {
        return s.rows();
    }

    /** Whether an entry has an imaginary part. */
    public boolean isComplex() {
        return s.isComplex() || h.isComplex();
    }

    /** The pencil J(λS − H), which has the same eigenvalues and right eigenvectors. */
    public EvenPencil toEven() {
        return new EvenPencil(Symmetries.timesJ(1, s), Symmetries.timesJ(1, h));
    }
}
