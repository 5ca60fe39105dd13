package org.plectic.api.hamiltonian;

import org.plectic.api.matrix.Matrix;

/** A matrix of order 2n that is exactly Hamiltonian or exactly skew-Hamiltonian. */
public sealed interface StructuredMatrix permits HamiltonianMatrix, SkewHamiltonianMatrix {
    /** The whole matrix. */
    Matrix matrix();

    /** n, the order of each of its four blocks. */
    default int half() {
        return matrix().rows() / 2;
    }
}
