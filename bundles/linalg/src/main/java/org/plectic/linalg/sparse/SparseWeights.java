package org.plectic.linalg.sparse;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Cholesky;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;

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
        DMatrixRMaj core = SparseAssembly.select(q, states, states).dense();
        double tolerance = 4 * states.length * Dense.EPSILON;
        DMatrixRMaj z = Cholesky.semidefiniteFactor(core, tolerance);
        if (Norms.maxAbs(Dense.minus(Dense.outerGram(z), core)) > 4 * tolerance * q.maxAbs()) {
            return Optional.empty();
        }
        var c = new DMatrixSparseTriplet(z.numCols, q.rows(), z.getNumElements());
        for (int i = 0; i < states.length; i++) {
            for (int j = 0; j < z.numCols; j++) {
                c.addItem(j, states[i], z.get(i, j));
            }
        }
        return Optional.of(Matrix.of(c));
    }
}
