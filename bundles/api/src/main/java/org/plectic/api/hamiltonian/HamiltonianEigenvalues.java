package org.plectic.api.hamiltonian;

import org.plectic.api.Check;
import org.plectic.api.Problem;

/** All 2n eigenvalues of a Hamiltonian matrix, in exact pairs λ and −conj(λ). */
public final class HamiltonianEigenvalues implements Problem<Spectrum> {
    private final HamiltonianMatrix matrix;
    private final boolean vectors;

    private HamiltonianEigenvalues(HamiltonianMatrix matrix, boolean vectors) {
        this.matrix = matrix;
        this.vectors = vectors;
    }

    /** The eigenvalues alone. */
    public static HamiltonianEigenvalues of(HamiltonianMatrix matrix) {
        return new HamiltonianEigenvalues(matrix, false);
    }

    /** Also an eigenvector of unit length for each. */
    public HamiltonianEigenvalues withVectors() {
        return new HamiltonianEigenvalues(matrix, true);
    }

    /** The matrix. */
    public HamiltonianMatrix matrix() {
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
        return "Hamiltonian eigenvalues";
    }
}
