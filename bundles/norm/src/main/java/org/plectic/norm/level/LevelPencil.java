package org.plectic.norm;

import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;

import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.pencil.ShhPencil;
import org.plectic.linalg.Norms;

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
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj e = model.eOrIdentity().dense();
        DMatrixRMaj constant = model.isDiscrete() ? minus(a, e) : a;
        DMatrixRMaj leading = model.isDiscrete() ? plus(a, e) : e;
        double size = powerNear(model.isDiscrete() ? Norms.maxAbs(a) + Norms.maxAbs(e) : Norms.maxAbs(a));
        double unit = model.isDiscrete() ? 1 : size / powerNear(Norms.maxAbs(e));
        double gain = powerNear(level);
        double input =
                powerNear(Math.sqrt(model.c().norm()) / Math.sqrt(model.b().norm()) / Math.sqrt(gain * size));
        DMatrixRMaj c = scaled(1 / (input * gain * size), model.c().dense());

        int n = model.states();
        int order = n + Math.max(model.inputs(), model.outputs());
        DMatrixRMaj system = zeros(order, order);
        setBlock(system, 0, 0, scaled(1 / size, constant));
        setBlock(system, 0, n, scaled(input, model.b().dense()));
        setBlock(system, n, 0, c);
        setBlock(system, n, n, scaled(1 / gain, model.d().dense()));
        DMatrixRMaj mass = zeros(order, order);
        setBlock(mass, 0, 0, scaled(unit / size, leading));
        if (model.isDiscrete()) {
            setBlock(mass, n, 0, c);
        }
        DMatrixRMaj coupling = blockDiagonal(zeros(n, n), scaled(level / gain, identity(order - n)));
        return new LevelPencil(
                ShhPencil.of(
                        Matrix.of(blockDiagonal(mass, transpose(mass))),
                        Matrix.of(twoByTwo(system, negated(coupling), coupling, negated(transpose(system))))),
                unit);
    }

    private static double powerNear(double size) {
        return size > 0 && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }
}
