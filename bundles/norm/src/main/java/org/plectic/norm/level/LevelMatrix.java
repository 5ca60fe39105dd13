package org.plectic.norm.level;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;

/** The Hamiltonian matrix that has the eigenvalue jω exactly where a level is a singular value of G(jω). */
final class LevelMatrix {
    /** A level that is nearer to a singular value of D, relative to it, makes the matrix too large to trust. */
    private static final double LEAST_GAP = 1e-4;

    private LevelMatrix() {}

    /** Whether γ²I − DᵀD is safe to invert. */
    static boolean exists(StateSpace model, double level) {
        return model.d().isZero()
                || Arrays.stream(Mat.of(model.d()).singularValues())
                        .allMatch(value -> Math.abs(value - level) > LEAST_GAP * level);
    }

    /** For a standard model in continuous time (Boyd, Balakrishnan and Kabamba, 1988). */
    static HamiltonianMatrix of(StateSpace model, double level) {
        double balance = Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm());
        Mat a = Mat.of(model.a());
        Mat b = Mat.of(model.b()).times(balance / Math.sqrt(level));
        Mat c = Mat.of(model.c()).times(1 / balance / Math.sqrt(level));
        if (model.d().isZero()) {
            return hamiltonian(a, b.times(b.t()), c.t().times(c));
        }
        Mat d = Mat.of(model.d()).times(1 / level);
        Mat cross = d.t().times(c);
        var r = eye(d.columns()).minus(d.t().times(d)).lu();
        Mat f = a.plus(b.times(r.solve(cross)));
        Mat g = b.times(r.solve(b.t())).symmetric();
        Mat q = c.t().times(c).plus(cross.t().times(r.solve(cross))).symmetric();
        return hamiltonian(f, g, q);
    }

    private static HamiltonianMatrix hamiltonian(Mat f, Mat g, Mat q) {
        return HamiltonianMatrix.of(f.toMatrix(), g.toMatrix(), q.negated().toMatrix());
    }
}
