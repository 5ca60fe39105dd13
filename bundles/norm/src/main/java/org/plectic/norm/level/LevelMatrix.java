package org.plectic.norm;

import static org.plectic.linalg.Dense.gram;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.outerGram;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.symmetricPart;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Svd;

/** The Hamiltonian matrix that has the eigenvalue jω exactly where a level is a singular value of G(jω). */
final class LevelMatrix {
    /** A level that is nearer to a singular value of D, relative to it, makes the matrix too large to trust. */
    private static final double LEAST_GAP = 1e-4;

    private LevelMatrix() {}

    /** Whether γ²I − DᵀD is safe to invert. */
    static boolean exists(StateSpace model, double level) {
        return model.d().isZero()
                || Arrays.stream(Svd.valuesOf(model.d().dense()))
                        .allMatch(value -> Math.abs(value - level) > LEAST_GAP * level);
    }

    /** For a standard model in continuous time (Boyd, Balakrishnan and Kabamba, 1988). */
    static HamiltonianMatrix of(StateSpace model, double level) {
        double balance = Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm());
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj b = scaled(balance / Math.sqrt(level), model.b().dense());
        DMatrixRMaj c = scaled(1 / balance / Math.sqrt(level), model.c().dense());
        DMatrixRMaj g = outerGram(b);
        DMatrixRMaj q = gram(c);
        if (!model.d().isZero()) {
            DMatrixRMaj d = scaled(1 / level, model.d().dense());
            var r = Lu.of(minus(identity(d.numCols), gram(d)));
            DMatrixRMaj cross = transposeTimes(d, c);
            DMatrixRMaj feedback = r.solve(cross);
            a = plus(a, times(b, feedback));
            g = symmetricPart(times(b, r.solve(transpose(b))));
            q = symmetricPart(plus(q, transposeTimes(cross, feedback)));
        }
        return HamiltonianMatrix.of(Matrix.of(a), Matrix.of(g), Matrix.of(negated(q)));
    }
}
