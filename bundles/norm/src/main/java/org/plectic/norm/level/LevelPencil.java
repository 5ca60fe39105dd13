package org.plectic.norm.level;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;
import static org.plectic.linalg.algebra.Rounding.powerOfTwoBelow;

import org.plectic.api.model.StateSpace;
import org.plectic.api.pencil.ShhPencil;
import org.plectic.linalg.algebra.Mat;

/**
 * The skew-Hamiltonian/Hamiltonian pencil whose imaginary eigenvalues are where a level is a singular value of the
 * response. Its entries are the model's own: nothing is inverted or squared.
 *
 * <p>In discrete time it is the Cayley transform of the extended symplectic pencil after the drop/add step (Voigt and
 * Benner, 2011), and the eigenvalue λ stands for z = (1 + λ)/(1 − λ).
 *
 * @param pencil the pencil
 * @param unit the factor that turns its eigenvalues into the model's
 */
record LevelPencil(ShhPencil pencil, double unit) {
    static LevelPencil of(StateSpace model, double level) {
        Mat a = Mat.of(model.a());
        Mat e = Mat.of(model.eOrIdentity());
        boolean discrete = model.isDiscrete();
        double size = powerOfTwoBelow(discrete ? a.maxAbs() + e.maxAbs() : a.maxAbs());
        double unit = discrete ? 1 : size / powerOfTwoBelow(e.maxAbs());
        double gain = powerOfTwoBelow(level);
        double input = powerOfTwoBelow(
                Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm()) / Math.sqrt(gain * size));

        // Zero columns or rows make the model square.
        int n = model.states();
        int m = Math.max(model.inputs(), model.outputs());
        Mat b = zeros(n, m).with(0, 0, Mat.of(model.b()).times(input));
        Mat c = zeros(m, n).with(0, 0, Mat.of(model.c()).times(1 / (input * gain * size)));
        Mat d = zeros(m, m).with(0, 0, Mat.of(model.d()).times(1 / gain));

        Mat system = blocks((discrete ? a.minus(e) : a).times(1 / size), b, c, d);
        Mat mass = beside(
                stacked((discrete ? a.plus(e) : e).times(unit / size), discrete ? c : zeros(m, n)), zeros(n + m, m));
        Mat coupling = blockDiagonal(zeros(n, n), eye(m).times(level / gain));
        Mat s = blockDiagonal(mass, mass.t());
        Mat h = blocks(system, coupling.negated(), coupling, system.t().negated());
        return new LevelPencil(ShhPencil.of(s.toMatrix(), h.toMatrix()), unit);
    }
}
