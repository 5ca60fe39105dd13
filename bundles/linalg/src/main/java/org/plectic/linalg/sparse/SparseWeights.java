package org.plectic.linalg.sparse;

import java.util.Optional;
import org.ejml.data.DMatrixSparseTriplet;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** Factors of a weight Q that touches few states, as a sparse CᵀC or a diagonal with few entries does. */
public final class SparseWeights {
    private static final int MOST_STATES = 1000;

    private SparseWeights() {}

    /** C with Q = CᵀC; empty unless Q is stored sparse, touches few states, and is positive semidefinite. */
    public static Optional<Matrix> factor(Matrix q) {
        int[] states = q.isSparse() ? SparseAssembly.occupiedColumns(q) : null;
        if (states == null || states.length > MOST_STATES) {
            return Optional.empty();
        }
        Mat core = Mat.of(SparseAssembly.select(q, states, states));
        double tolerance = 4 * Rounding.ofRank(states.length);
        Mat z = core.semidefiniteFactor(tolerance);
        if (z.times(z.t()).minus(core).maxAbs() > 4 * tolerance * q.maxAbs()) {
            return Optional.empty();
        }
        var c = new DMatrixSparseTriplet(z.columns(), q.rows(), z.rows() * z.columns());
        for (int i = 0; i < states.length; i++) {
            for (int j = 0; j < z.columns(); j++) {
                c.addItem(j, states[i], z.get(i, j));
            }
        }
        return Optional.of(Matrix.of(c));
    }
}
