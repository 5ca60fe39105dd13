package org.plectic.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/** Random matrices and models whose properties are known by construction. One seed always gives the same ones. */
public final class Seeded {
    private final Random random;

    /** Starts the sequence of this seed. */
    public Seeded(long seed) {
        random = new Random(seed);
    }

    /** The generator behind all draws. */
    public Random random() {
        return random;
    }

    /** A number that is uniform between the two. */
    public double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** Standard normal entries. */
    public DMatrixRMaj gaussian(int rows, int columns) {
        var matrix = new DMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, k -> random.nextGaussian());
        return matrix;
    }

    /** A symmetric matrix. */
    public DMatrixRMaj symmetric(int n) {
        var x = SimpleMatrix.wrap(gaussian(n, n));
        return x.plus(x.transpose()).scale(0.5).getDDRM();
    }

    /** A skew-symmetric matrix. */
    public DMatrixRMaj skewSymmetric(int n) {
        var x = SimpleMatrix.wrap(gaussian(n, n));
        return x.minus(x.transpose()).scale(0.5).getDDRM();
    }

    /** An orthogonal matrix. */
    public DMatrixRMaj orthogonal(int n) {
        if (n == 0) {
            return new DMatrixRMaj(0, 0);
        }
        // EJML's Gram-Schmidt process loses digits, which one Newton-Schulz step restores.
        DMatrixRMaj q = RandomMatrices_DDRM.orthogonal(n, n, random);
        DMatrixRMaj cubed = product(q, CommonOps_DDRM.multTransA(q, q, null));
        return CommonOps_DDRM.add(1.5, q, -0.5, cubed, null);
    }

    /** A matrix with singular values from 1 down to 1/condition. */
    public DMatrixRMaj conditioned(int n, double condition) {
        DMatrixRMaj left = orthogonal(n);
        var values = new double[n];
        Arrays.setAll(values, i -> Math.pow(condition, -i / Math.max(1.0, n - 1)));
        CommonOps_DDRM.multCols(left, values);
        return product(left, orthogonal(n));
    }

    /** A dense continuous-time model with these poles and D = 0. A complex pole brings its conjugate. */
    public StateSpace withPoles(List<Complex> poles, int inputs, int outputs) {
        int n = poles.stream().mapToInt(pole -> pole.im() == 0 ? 1 : 2).sum();
        var modal = new DMatrixRMaj(n, n);
        int k = 0;
        for (Complex pole : poles) {
            modal.set(k, k, pole.re());
            if (pole.im() != 0) {
                modal.set(k, k + 1, pole.im());
                modal.set(k + 1, k, -pole.im());
                k++;
                modal.set(k, k, pole.re());
            }
            k++;
        }
        var t = SimpleMatrix.wrap(conditioned(n, 3));
        DMatrixRMaj a =
                n == 0 ? modal : t.solve(SimpleMatrix.wrap(modal).mult(t)).getDDRM();
        return StateSpace.of(a, gaussian(n, inputs), gaussian(outputs, n));
    }

    /** A stable model with D = 0: real poles and resonances over two decades, or over the whole unit disc. */
    public StateSpace stable(int states, int inputs, int outputs, TimeBase time) {
        var poles = new ArrayList<Complex>();
        for (int pair = 0; pair < states / 3; pair++) {
            poles.add(
                    time.isDiscrete()
                            ? Complex.polar(uniform(0.3, 0.98), uniform(0.05, 3.1))
                            : new Complex(-Math.pow(10, uniform(-2, 0)), 1).times(Math.pow(10, uniform(-1, 1))));
        }
        for (int single = 2 * (states / 3); single < states; single++) {
            poles.add(Complex.real(time.isDiscrete() ? uniform(-0.95, 0.95) : -Math.pow(10, uniform(-1, 1))));
        }
        return withPoles(poles, inputs, outputs).withTime(time);
    }

    /** A stable continuous-time model with D = 0. */
    public StateSpace stable(int states, int inputs, int outputs) {
        return stable(states, inputs, outputs, TimeBase.CONTINUOUS);
    }

    /** The model with a standard normal D. */
    public StateSpace withFeedthrough(StateSpace model) {
        return model.withD(Matrix.of(gaussian(model.outputs(), model.inputs())));
    }

    /** A standard model's transfer function, exactly, with states whose units differ by up to 2^±bits. */
    public StateSpace rescaled(StateSpace model, int bits) {
        var units = new double[model.states()];
        Arrays.setAll(units, i -> Math.scalb(1.0, random.nextInt(2 * bits + 1) - bits));
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj b = model.b().dense();
        DMatrixRMaj c = model.c().dense();
        CommonOps_DDRM.multCols(a, units);
        CommonOps_DDRM.divideRows(units, a);
        CommonOps_DDRM.divideRows(units, b);
        CommonOps_DDRM.multCols(c, units);
        return model.withRealization(a, b, c, model.d().dense());
    }

    /** A stable port-Hamiltonian model, hence positive real, with D = feedthrough·I. */
    public StateSpace portHamiltonian(int states, int ports, double feedthrough) {
        var loss = SimpleMatrix.wrap(gaussian(states, states)).divide(states);
        var a = SimpleMatrix.wrap(skewSymmetric(states))
                .scale(3)
                .minus(loss.mult(loss.transpose()))
                .minus(SimpleMatrix.identity(states).scale(0.05));
        var b = SimpleMatrix.wrap(gaussian(states, ports));
        return StateSpace.of(
                a.getDDRM(),
                b.getDDRM(),
                b.transpose().getDDRM(),
                SimpleMatrix.identity(ports).scale(feedthrough).getDDRM());
    }

    /**
     * A standard model's transfer function as a descriptor model, with a chain of algebraic equations of each length
     * given, hidden by orthogonal transformations.
     */
    public StateSpace asDescriptor(StateSpace model, int... chains) {
        int n = model.states();
        int order = n + Arrays.stream(chains).sum();
        DMatrixRMaj mass = conditioned(n, 10);
        var e = new DMatrixRMaj(order, order);
        DMatrixRMaj a = CommonOps_DDRM.identity(order);
        var b = new DMatrixRMaj(order, model.inputs());
        DMatrixRMaj c = gaussian(model.outputs(), order);
        CommonOps_DDRM.insert(mass, e, 0, 0);
        CommonOps_DDRM.insert(product(mass, model.a().dense()), a, 0, 0);
        CommonOps_DDRM.insert(product(mass, model.b().dense()), b, 0, 0);
        CommonOps_DDRM.insert(model.c().dense(), c, 0, 0);
        DMatrixRMaj d = model.d().dense();
        int head = n;
        for (int length : chains) {
            // An input that reaches only the head of a chain adds a constant to the response, which D takes back.
            DMatrixRMaj input = gaussian(1, model.inputs());
            CommonOps_DDRM.insert(input, b, head, 0);
            CommonOps_DDRM.multAdd(CommonOps_DDRM.extractColumn(c, head, null), input, d);
            for (int k = head; k < head + length - 1; k++) {
                e.set(k, k + 1, 1);
            }
            head += length;
        }
        DMatrixRMaj left = orthogonal(order);
        DMatrixRMaj right = orthogonal(order);
        return model.withRealization(product(left, product(a, right)), product(left, b), product(c, right), d)
                .withE(Matrix.of(product(left, product(e, right))));
    }

    private static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, null);
    }
}
