package org.plectic.passivity;

import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;

/** Models that miss passivity, and the shortage from its definition. */
final class Examples {
    private Examples() {}

    static double shortage(StateSpace model, PassivityKind kind, double frequency) {
        ZMatrixRMaj g = Oracle.transfer(model, model.time().point(frequency));
        return kind == PassivityKind.BOUNDED_REAL
                ? Oracle.norm(g) - 1
                : -2 * Mat.of(g).symmetric().symmetricEigenvalues()[0];
    }

    static double[] grid(StateSpace model) {
        return IntStream.rangeClosed(0, 150)
                .mapToDouble(k -> model.isDiscrete()
                        ? model.time().highestFrequency() * (k / 150.0)
                        : Math.pow(10, (k - 75) / 30.0))
                .toArray();
    }

    /** A random stable model that is moved to within a tenth of passive on a grid. */
    static StateSpace slightlyActive(Seeded seeded, PassivityKind kind, boolean discrete) {
        int ports = 1 + seeded.random().nextInt(3);
        StateSpace model = seeded.stable(
                2 + seeded.random().nextInt(9), ports, ports, discrete ? TimeBase.sampled(0.1) : TimeBase.CONTINUOUS);
        double worst = Arrays.stream(grid(model))
                .map(frequency -> shortage(model, kind, frequency))
                .max()
                .orElseThrow();
        return kind == PassivityKind.BOUNDED_REAL
                ? model.withRealization(
                        model.a().dense(),
                        model.b().dense(),
                        scaled(1.1 / (1 + worst), model.c().dense()),
                        model.d().dense())
                : model.withD(Matrix.of(scaled(worst > 0 ? 0.45 * worst : -0.1, identity(ports))));
    }

    /** d + (c₀ + c₁s)/(a₀ + a₁s + s²). */
    static StateSpace secondOrder(double d, double c0, double c1, double a0, double a1) {
        return StateSpace.of(new double[][] {{0, 1}, {-a0, -a1}}, new double[][] {{0}, {1}}, new double[][] {{c0, c1}})
                .withD(Matrix.row(d));
    }

    /** d + c/(s − pole). */
    static StateSpace firstOrder(double d, double c, double pole) {
        return StateSpace.of(Matrix.row(pole), Matrix.row(1), Matrix.row(c), Matrix.row(d));
    }

    /** The response slope·s. */
    static StateSpace derivative(double slope) {
        return StateSpace.of(Matrix.identity(2), Matrix.row(0, -1).transpose(), Matrix.row(slope, 0))
                .withE(Matrix.of(new double[][] {{0, 1}, {0, 0}}));
    }
}
