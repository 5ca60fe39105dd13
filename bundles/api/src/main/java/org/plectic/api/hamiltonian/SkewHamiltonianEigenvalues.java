package org.plectic.api.hamiltonian;

import org.plectic.api.Check;
import org.plectic.api.Problem;

/** All 2n eigenvalues of a skew-Hamiltonian matrix, each exactly double. */
public final class SkewHamiltonianEigenvalues implements Problem<Spectrum> {
    private final SkewHamiltonianMatrix matrix;
    private final boolean vectors;

    private SkewHamiltonianEigenvalues(SkewHamiltonianMatrix matrix, boolean vectors) {
        this.matrix = matrix;
        this.vectors = vectors;
    }

    /** The eigenvalues alone. */
    public static SkewHamiltonianEigenvalues of(SkewHamiltonianMatrix matrix) {
        return new SkewHamiltonianEigenvalues(matrix, false);
    }

    /** Also an eigenvector of unit length for each. */
    public SkewHamiltonianEigenvalues withVectors() {
        return new SkewHamiltonianEigenvalues(matrix, true);
    }

    /** The matrix. */
    public SkewHamiltonianMatrix matrix() {
        return matrix;
    }

    /** Whether eigenvectors are asked for. */
    public boolean wantsVectors() {
        return vectors;
    }

    @Override
    public Check check(Spectrum result) {
        return Probes.spectrum(matrix, result, vectors);
    }

    @Override
    public String title() {
        return "skew-Hamiltonian eigenvalues";
    }
}
