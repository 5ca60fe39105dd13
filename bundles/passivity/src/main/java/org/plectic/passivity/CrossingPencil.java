package org.plectic.passivity;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.EvenEigenvalues;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The even pencil whose imaginary eigenvalues are where an eigenvalue of G + Gᴴ is 0, or a singular value of G is 1. Its
 * entries are the model's own, so it exists for any D and E.
 *
 * <p>An eigenvector is (x, μ, u), or (x, μ, u, v) for the gain: a state, a costate, the input that drives x, and the output
 * direction. In discrete time the eigenvalue λ stands for z = (1 + λ)/(1 − λ).
 */
final class CrossingPencil {
    /** A frequency, with the input u and the output direction v in which the inequality is just met there. */
    record Crossing(double frequency, Mat u, Mat v) {}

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
                : Rounding.powerOfTwoBelow(
                        model.a().maxAbs() / model.eOrIdentity().maxAbs());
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
        spectrum.vectors().map(Mat::of).ifPresent(vectors -> {
            for (int j = 0; j < vectors.columns(); j++) {
                Mat u = vectors.block(first, last, j, j + 1).normalizeColumns();
                Mat v = bounded ? vectors.block(last, vectors.rows(), j, j + 1).normalizeColumns() : u;
                crossings.add(
                        new Crossing(frequency(spectrum.vectorEigenvalues().get(j)), u, v));
            }
        });
        return crossings;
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

    /** λ(N − Nᵀ) − (M + Mᵀ), where N and M hold the blocks below the diagonal, in units that make them alike. */
    private EvenPencil pencil(double easing) {
        Mat a = Mat.of(model.a());
        Mat e = Mat.of(model.eOrIdentity());
        boolean discrete = model.isDiscrete();
        double size = Rounding.powerOfTwoBelow(a.maxAbs() + (discrete ? e.maxAbs() : 0));
        double input = Rounding.powerOfTwoBelow(model.b().maxAbs());
        double output = Rounding.powerOfTwoBelow(model.c().maxAbs());
        double gain = bounded
                ? 1
                : Rounding.powerOfTwoBelow(input / size * output + model.d().maxAbs());
        double port = Rounding.powerOfTwoBelow(Math.sqrt(input / size * output / gain));
        Mat b = Mat.of(model.b()).times(port / input);
        Mat c = Mat.of(model.c()).times(input / (size * port * gain));
        Mat d = Mat.of(model.d()).times(1 / gain);

        int n = model.states();
        int signals = model.outputs() + (bounded ? model.inputs() : 0);
        int order = 2 * n + signals;
        int lastRows = order - model.outputs();
        Mat leading = zeros(order, order).with(n, 0, (discrete ? a.plus(e) : e).times(unit / size));
        if (discrete) {
            leading = leading.with(lastRows, 0, c);
        }
        Mat coupling =
                zeros(signals, signals).with(signals - d.rows(), 0, d).shifted((bounded ? -1 - easing : easing) / 2);
        Mat constant = blockDiagonal(zeros(2 * n, 2 * n), coupling)
                .with(n, 0, beside((discrete ? a.minus(e) : a).times(1 / size), zeros(n, n), b))
                .with(lastRows, 0, c);
        return EvenPencil.of(
                leading.minus(leading.t()).toMatrix(),
                constant.plus(constant.t()).toMatrix());
    }
}
