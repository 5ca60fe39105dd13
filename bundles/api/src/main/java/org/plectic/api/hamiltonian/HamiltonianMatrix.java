package org.plectic.api.hamiltonian;

import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** H = [A G; Q −Aᴴ] with Hermitian G and Q, real or complex. With λ, −conj(λ) is an eigenvalue too. */
public final class HamiltonianMatrix implements StructuredMatrix {
    private static final String STRUCTURE = "Hamiltonian, [A G; Q -A'] with G = G' and Q = Q'";

    private final Matrix matrix;

    private HamiltonianMatrix(Matrix matrix) {
        this.matrix = matrix;
    }

    /**
     * Takes a matrix that is Hamiltonian up to rounding, and makes it exactly so.
     *
     * @throws org.plectic.api.InvalidInputException if it is not
     */
    public static HamiltonianMatrix of(Matrix h) {
        Blocks.requireEvenOrder("H", h);
        Matrix real = Blocks.structured("H", h.realPart(), 1, h.maxAbs(), STRUCTURE);
        if (!h.isComplex() || h.imaginaryPart().isZero()) {
            return new HamiltonianMatrix(real);
        }
        return new HamiltonianMatrix(
                Matrix.of(real, Blocks.structured("H", h.imaginaryPart(), -1, h.maxAbs(), STRUCTURE)));
    }

    /** The real matrix [A G; Q −Aᵀ], for G and Q that are symmetric up to rounding. */
    public static HamiltonianMatrix of(Matrix a, Matrix g, Matrix q) {
        int n = Require.square("A", Require.real("A", a)).rows();
        return new HamiltonianMatrix(Blocks.hamiltonian(
                a,
                Require.symmetric("G", Require.shape("G", g, n, n, "like A")),
                Require.symmetric("Q", Require.shape("Q", q, n, n, "like A"))));
    }

    @Override
    public Matrix matrix() {
        return matrix;
    }

    /** Whether an entry has an imaginary part. */
    public boolean isComplex() {
        return matrix.isComplex();
    }
}
