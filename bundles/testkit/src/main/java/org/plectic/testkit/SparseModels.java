package org.plectic.testkit;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/** Sparse models of any order, for tests and benchmarks. */
public final class SparseModels {
    private SparseModels() {}

    /**
     * Heat on the unit square, by central differences on a grid of side × side points, with a wind along the diagonal.
     * Two strips are heated, and the mean temperatures of three strips across them are measured.
     */
    public static StateSpace heat(int side, double wind) {
        int n = side * side;
        double h = 1.0 / (side + 1);
        var a = new DMatrixSparseTriplet(n, n, 5 * n);
        var b = new DMatrixRMaj(n, 2);
        var c = new DMatrixRMaj(3, n);
        for (int i = 0; i < n; i++) {
            int x = i % side;
            int y = i / side;
            a.addItem(i, i, -4 / (h * h));
            if (x > 0) {
                couple(a, i, i - 1, h, wind);
            }
            if (y > 0) {
                couple(a, i, i - side, h, wind);
            }
            if (4 * x / side % 2 == 0) {
                b.set(i, 2 * x / side, 100);
            }
            if (6 * y / side % 2 == 0) {
                c.set(3 * y / side, i, 10 * h * h);
            }
        }
        return StateSpace.of(Matrix.of(a), Matrix.of(b), Matrix.of(c));
    }

    private static void couple(DMatrixSparseTriplet a, int i, int upwind, double h, double wind) {
        a.addItem(i, upwind, (1 + wind * h / 2) / (h * h));
        a.addItem(upwind, i, (1 - wind * h / 2) / (h * h));
    }

    /** The model beside one resonance, from its first input to its first output, whose own peak is about the height. */
    public static StateSpace withResonance(StateSpace model, double frequency, double damping, double height) {
        double decay = damping * frequency;
        var b = new DMatrixRMaj(2, model.inputs());
        var c = new DMatrixRMaj(model.outputs(), 2);
        b.set(0, 0, Math.sqrt(2 * height * Math.abs(decay)));
        c.set(0, 0, b.get(0, 0));
        var a = Matrix.of(new double[][] {{-decay, frequency}, {-frequency, -decay}});
        return model.plus(StateSpace.of(a, Matrix.of(b), Matrix.of(c)));
    }

    /** The model with all poles moved to the right by that much. */
    public static StateSpace shifted(StateSpace model, double shift) {
        return withPencil(model, combination(model, 1, shift), model.eOrIdentity());
    }

    /** The model in discrete time, with poles as the trapezoidal rule moves them. */
    public static StateSpace sampled(StateSpace model, double period) {
        return withPencil(model, combination(model, period / 2, 1), combination(model, -period / 2, 1))
                .withTime(TimeBase.sampled(period));
    }

    private static Matrix combination(StateSpace model, double ofA, double ofE) {
        return Matrix.of(CommonOps_DSCC.add(
                ofA, model.a().sparse(), ofE, model.eOrIdentity().sparse(), null, null, null));
    }

    private static StateSpace withPencil(StateSpace model, Matrix a, Matrix e) {
        return StateSpace.of(a, model.b(), model.c(), model.d()).withE(e);
    }

    /** The same transfer function, with each equation multiplied by an unsymmetric bidiagonal mass matrix. */
    public static StateSpace withMass(StateSpace model, long seed) {
        int n = model.states();
        var random = new SplittableRandom(seed);
        var entries = new DMatrixSparseTriplet(n, n, 2 * n);
        for (int i = 0; i < n; i++) {
            entries.addItem(i, i, random.nextDouble(1, 2));
            entries.addItem(i, (i + 1) % n, random.nextDouble(-0.4, 0.4));
        }
        DMatrixSparseCSC mass = Matrix.of(entries).sparse();
        Matrix a = Matrix.of(CommonOps_DSCC.mult(mass, model.a().sparse(), null));
        Matrix b = Matrix.of(CommonOps_DSCC.mult(mass, model.b().dense(), null));
        return StateSpace.of(a, b, model.c(), model.d()).withE(Matrix.of(mass));
    }

    /**
     * The same transfer function from a descriptor model of index 1. Each input drives an algebraic state that drives
     * the plant, each output is an algebraic state, and the feedthrough links the two.
     */
    public static StateSpace withAlgebraicPorts(StateSpace model) {
        int n = model.states();
        int m = model.inputs();
        int order = n + m + model.outputs();
        var a = new DMatrixSparseTriplet(order, order, order);
        var e = new DMatrixSparseTriplet(order, order, order);
        var b = new DMatrixRMaj(order, m);
        var c = new DMatrixRMaj(model.outputs(), order);
        place(model.a(), 0, 0, a);
        place(model.b(), 0, n, a);
        place(model.c(), n + m, 0, a);
        place(model.d(), n + m, n, a);
        place(model.eOrIdentity(), 0, 0, e);
        for (int i = n; i < order; i++) {
            a.addItem(i, i, -1);
            if (i < n + m) {
                b.set(i, i - n, 1);
            } else {
                c.set(i - n - m, i, 1);
            }
        }
        return StateSpace.of(Matrix.of(a), Matrix.of(b), Matrix.of(c))
                .withE(Matrix.of(e))
                .withTime(model.time());
    }

    private static void place(Matrix block, int row, int column, DMatrixSparseTriplet target) {
        block.sparse()
                .createCoordinateIterator()
                .forEachRemaining(entry -> target.addItem(row + entry.row, column + entry.col, entry.value));
    }
}
