package org.plectic.api.hamiltonian;

import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/** A real W = [A G; Q Aᵀ] with skew-symmetric G and Q. Each eigenvalue is double. */
public final class SkewHamiltonianMatrix implements StructuredMatrix {
    private static final String STRUCTURE = "skew-Hamiltonian, [A G; Q A'] with G = -G' and Q = -Q'";

    private final Matrix matrix;

    private SkewHamiltonianMatrix(Matrix matrix) {
        this.matrix = matrix;
    }

    /**
     * Takes a matrix that is skew-Hamiltonian up to rounding, and makes it exactly so.
     *
     * @throws org.plectic.api.InvalidInputException if it is not
     */
    public static SkewHamiltonianMatrix of(Matrix w) {
        Blocks.requireEvenOrder("W", w);
        return new SkewHamiltonianMatrix(Blocks.structured("W", Require.real("W", w), -1, w.maxAbs(), STRUCTURE));
    }

    @Override
    public Matrix matrix() {
        return matrix;
    }
}
