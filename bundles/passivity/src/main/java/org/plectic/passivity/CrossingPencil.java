package org.plectic.passivity;

import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.maxAbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.ComplexDense;

/**
 * The even pencil whose imaginary eigenvalues are where an eigenvalue of G + Gᴴ is 0, or a singular value of G is 1. Its
 * entries are the model's own, so it exists for any D and E.
 *
 * <p>An eigenvector is (x, μ, u), or (x, μ, u, v) for the gain: a state, a costate, the input that drives x, and the output
 * direction. In discrete time the eigenvalue λ stands for z = (1 + λ)/(1 − λ).
 */
final class CrossingPencil {
    /** A frequency, with the input u and the output direction v in which the inequality is just met there. */
    record Crossing(double frequency, ZMatrixRMaj u, ZMatrixRMaj v) {}

    /** The inequality is eased by this much where it is just met at all frequencies, as in a lossless model. */
    private static final double EASING = 1e-8;

    private final StateSpace model;
    private final boolean bounded;

    /** The frequency that an eigenvalue of modulus 1 stands for in continuous time. */
    private final double unit;

    private final Spectrum spectrum;

    CrossingPencil(StateSpace model, PassivityKind kind, Eigenvectors vectors, SolveContext context) {
        this.model = model;
        bounded = kind == PassivityKind.BOUNDED_REAL;
        unit = model.isDiscrete()
                ? 1
                : powerNear(model.a().maxAbs() / model.eOrIdentity().maxAbs());
        spectrum = solve(vectors, context);
    }

    /** The frequency of each eigenvalue. Those off the axis mark near misses, or crossings that rounding has moved. */
    double[] frequencies() {
        return DoubleStream.concat(
                        Arrays.stream(spectrum.imaginaryFrequencies())
                                .mapToObj(Complex::imaginary)
                                .mapToDouble(this::frequency),
                        spectrum.eigenvalues().stream().mapToDouble(this::frequency))
                .toArray();
    }

    /** One for each positive imaginary eigenvalue, if the vectors were asked for. */
    List<Crossing> crossings() {
        var crossings = new ArrayList<Crossing>();
        int first = 2 * model.states();
        int last = first + model.inputs();
        spectrum.vectors().map(Matrix::complex).ifPresent(vectors -> {
            for (int j = 0; j < vectors.numCols; j++) {
                ZMatrixRMaj u = ComplexDense.normalizeColumns(ComplexDense.block(vectors, first, last, j, j + 1));
                ZMatrixRMaj v = bounded
                        ? ComplexDense.normalizeColumns(ComplexDense.block(vectors, last, vectors.numRows, j, j + 1))
                        : u;
                crossings.add(
                        new Crossing(frequency(spectrum.vectorEigenvalues().get(j)), u, v));
            }
        });
        return crossings;
    }

    static double powerNear(double size) {
        return size >= Double.MIN_NORMAL && Double.isFinite(size) ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }

    private Spectrum solve(Eigenvectors vectors, SolveContext context) {
        try {
            return context.solveQuietly(EvenEigenvalues.of(pencil(0)).withVectors(vectors));
        } catch (NoSolutionException | NotConvergedException singular) {
            return context.solveQuietly(EvenEigenvalues.of(pencil(EASING)).withVectors(vectors));
        }
    }

    private double frequency(Complex value) {
        if (!model.isDiscrete()) {
            return Math.abs(value.im()) * unit;
        }
        Complex direction =
                Complex.ONE.plus(value).times(Complex.ONE.minus(value).conjugate());
        return Math.abs(direction.arg()) / model.time().period();
    }

    private EvenPencil pencil(double easing) {
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj e = model.eOrIdentity().dense();
        double size = powerNear(maxAbs(a) + (model.isDiscrete() ? maxAbs(e) : 0));
        double input = powerNear(model.b().maxAbs());
        double output = powerNear(model.c().maxAbs());
        double gain = bounded ? 1 : powerNear(input / size * output + model.d().maxAbs());
        double port = powerNear(Math.sqrt(input / size * output / gain));
        DMatrixRMaj c = scaled(input / (size * port * gain), model.c().dense());

        int n = model.states();
        int u = 2 * n;
        int v = bounded ? u + model.inputs() : u;
        int order = v + model.outputs();
        DMatrixRMaj leading = zeros(order, order);
        setBlock(leading, n, 0, scaled(unit / size, model.isDiscrete() ? plus(a, e) : e));
        if (model.isDiscrete()) {
            setBlock(leading, v, 0, c);
        }
        DMatrixRMaj constant = zeros(order, order);
        setBlock(constant, n, 0, scaled(1 / size, model.isDiscrete() ? minus(a, e) : a));
        setBlock(constant, n, u, scaled(port / input, model.b().dense()));
        setBlock(constant, v, 0, c);
        setBlock(constant, v, u, scaled(1 / gain, model.d().dense()));
        for (int i = u; i < order; i++) {
            constant.add(i, i, (bounded ? -1 - easing : easing) / 2);
        }
        return EvenPencil.of(
                Matrix.of(minus(leading, transpose(leading))), Matrix.of(plus(constant, transpose(constant))));
    }
}
