package org.plectic.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.pencil.ShhPencil;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DoubleLengthSum;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** A descriptor model with Gaussian entries, and how often its singular values cross a level, found from its response. */
final class LevelCrossings {
    private static final int REFINEMENTS = 40;
    private static final double BRACKET = 1e-5;

    /** A singular value this near the level may be on either side, unless it is evaluated with refinement. */
    private static final double UNCERTAIN = 1e-9;

    private final StateSpace model;
    private final FrequencyResponse response;
    private final double peakFrequency;
    private final double norm;

    LevelCrossings(Seeded seeded, int states, int ports) {
        model = StateSpace.of(
                        seeded.gaussian(states, states),
                        seeded.gaussian(states, ports),
                        seeded.gaussian(ports, states),
                        seeded.gaussian(ports, ports))
                .withE(Matrix.of(seeded.gaussian(states, states)));
        response = FrequencyResponse.of(model);
        peakFrequency = refinePeak(Solvers.solve(PeakGain.linf(model)).frequency());
        norm = accurateResponse(peakFrequency).spectralNorm();
    }

    /** The L∞ norm, to a few units of rounding. */
    double norm() {
        return norm;
    }

    /** The pencil whose imaginary eigenvalues are the crossings. */
    ShhPencil pencil(double level) {
        DMatrixRMaj system = Blocks.twoByTwo(
                model.a().dense(),
                model.b().dense(),
                model.c().dense(),
                model.d().dense());
        DMatrixRMaj e = Blocks.blockDiagonal(model.eOrIdentity().dense(), Dense.zeros(model.inputs(), model.inputs()));
        DMatrixRMaj gamma = Blocks.blockDiagonal(
                Dense.zeros(model.states(), model.states()), Dense.scaled(level, Dense.identity(model.inputs())));
        return ShhPencil.of(
                Matrix.of(Blocks.blockDiagonal(e, Dense.transpose(e))),
                Matrix.of(
                        Blocks.twoByTwo(system, gamma, Dense.negated(gamma), Dense.negated(Dense.transpose(system)))));
    }

    /**
     * The crossings at positive frequencies: the changes in the number of singular values above the level, from 0 over the
     * peak and the midpoints of rough eigenvalues to infinity.
     */
    int count(double level, List<Complex> roughEigenvalues) {
        double[] marks = roughEigenvalues.stream()
                .mapToDouble(value -> Math.abs(value.im()))
                .sorted()
                .distinct()
                .toArray();
        var frequencies = new TreeSet<>(List.of(0.0, peakFrequency, Double.POSITIVE_INFINITY));
        IntStream.range(1, marks.length).forEach(i -> frequencies.add((marks[i - 1] + marks[i]) / 2));
        long[] above = frequencies.stream()
                .mapToLong(frequency -> above(level, frequency))
                .toArray();
        return IntStream.range(1, above.length)
                .map(i -> (int) Math.abs(above[i] - above[i - 1]))
                .sum();
    }

    private long above(double level, double frequency) {
        double[] values = Double.isFinite(frequency)
                ? Mat.of(response.at(Complex.imaginary(frequency))).singularValues()
                : new double[] {level};
        if (Math.abs(values[0] - level) <= UNCERTAIN * level) {
            values = accurateResponse(frequency).singularValues();
        }
        return Arrays.stream(values).filter(value -> value > level).count();
    }

    private double refinePeak(double estimate) {
        double low = estimate * (1 - BRACKET);
        double high = estimate * (1 + BRACKET);
        for (int step = 0; step < REFINEMENTS && low < high; step++) {
            double left = low + 0.45 * (high - low);
            double right = low + 0.55 * (high - low);
            if (accurateResponse(left).spectralNorm() < accurateResponse(right).spectralNorm()) {
                low = left;
            } else {
                high = right;
            }
        }
        return (low + high) / 2;
    }

    /** G(iω) after a step of iterative refinement whose residual has twice the precision. */
    private Mat accurateResponse(double frequency) {
        if (Double.isInfinite(frequency)) {
            return Mat.of(model.d());
        }
        var factors = Mat.of(model.eOrIdentity())
                .times(Complex.imaginary(frequency))
                .minus(Mat.of(model.a()))
                .lu();
        ZMatrixRMaj x = factors.solve(Mat.of(model.b())).toComplex();
        var ex = new DoubleLengthSum(new ZMatrixRMaj(x.numRows, x.numCols))
                .addProduct(model.eOrIdentity().sparse(), x);
        ZMatrixRMaj residual = new DoubleLengthSum(model.b().complex())
                .addProduct(model.a().sparse(), x)
                .addMultiple(Complex.imaginary(-frequency), ex)
                .rounded();
        Mat refined = Mat.of(x).plus(factors.solve(Mat.of(residual)));
        return Mat.of(model.c()).times(refined).plus(Mat.of(model.d()));
    }
}
