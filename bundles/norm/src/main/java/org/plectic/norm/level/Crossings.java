package org.plectic.norm.level;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.linalg.algebra.BilinearMap;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.norm.gain.GainCurve;
import org.plectic.norm.model.PreparedModel;
import org.plectic.norm.model.SplitModel;

/** The global test: finds all frequencies at which a level may be a singular value of the response. */
final class Crossings {
    /** A shift of A with a smaller reciprocal condition number is not inverted. */
    private static final double LEAST_RCOND = 1e-4;

    /** An eigenvalue this near to the axis, in units of the distance to the poles, marks a peak close to the level. */
    private static final double NEAR_MISS = 0.05;

    /** Beyond this ratio of the fastest pole to the slowest, the small eigenvalues of one test drown in its rounding. */
    private static final double WIDEST_SPREAD = 1e7;

    private final PreparedModel prepared;
    private final StateSpace model;
    private final GainCurve curve;
    private final boolean pencilOnly;
    private final SolveContext context;

    Crossings(PreparedModel prepared, GainCurve curve, boolean pencilOnly, SolveContext context) {
        this.prepared = prepared;
        this.model = prepared.parts().whole();
        this.curve = curve;
        this.pencilOnly = pencilOnly;
        this.context = context;
    }

    /** In ascending order. Near misses are among them, so the caller has to look at the gain. */
    double[] at(double level) {
        context.progress(() -> "testing the level " + Report.number(level));
        if (pencilOnly || model.isDescriptor()) {
            return ofPencil(level);
        }
        if (model.isDiscrete()) {
            return ofDiscrete(level);
        }
        double[] found = LevelMatrix.exists(model, level) ? ofMatrix(model, level, s -> s) : ofPencil(level);
        if (isStiff()) {
            StateSpace reciprocal = SplitModel.scaled(
                    BilinearMap.RECIPROCAL.applyTo(Realization.of(model)).toModel(), context);
            if (LevelMatrix.exists(reciprocal, level)
                    || level > Mat.of(reciprocal.d()).spectralNorm()) {
                double[] slow = ofMatrix(reciprocal, level, BilinearMap.RECIPROCAL::at);
                return DoubleStream.concat(Arrays.stream(found), Arrays.stream(slow))
                        .sorted()
                        .toArray();
            }
        }
        return found;
    }

    /** The bilinear map sends z = −1 or z = 1 to infinity, whichever is free of poles and of the level. */
    private double[] ofDiscrete(double level) {
        for (BilinearMap map : List.of(BilinearMap.TO_CONTINUOUS, BilinearMap.TO_CONTINUOUS.negated())) {
            Optional<StateSpace> image =
                    map.applyIfConditioned(Realization.of(model), LEAST_RCOND).map(Realization::toModel);
            if (image.isPresent() && LevelMatrix.exists(image.get(), level)) {
                return ofMatrix(image.get(), level, s -> logarithm(map.at(s)));
            }
        }
        return ofPencil(level);
    }

    private double[] ofMatrix(StateSpace continuous, double level, UnaryOperator<Complex> back) {
        return frequencies(context.solveQuietly(HamiltonianEigenvalues.of(LevelMatrix.of(continuous, level))), back);
    }

    private double[] ofPencil(double level) {
        var test = LevelPencil.of(model, level);
        try {
            Spectrum spectrum = context.solveQuietly(ShhEigenvalues.of(test.pencil()));
            return frequencies(
                    spectrum,
                    s -> model.isDiscrete() ? logarithm(BilinearMap.TO_CONTINUOUS.at(s)) : s.times(test.unit()));
        } catch (NoSolutionException singular) {
            throw new NotConvergedException(
                    "The level " + level + " is a singular value of the response at every frequency, within rounding.");
        }
    }

    /** The function takes an eigenvalue to a plane whose imaginary axis is the model's frequency in rad/s. */
    private double[] frequencies(Spectrum spectrum, UnaryOperator<Complex> back) {
        DoubleStream onAxis = Arrays.stream(spectrum.frequenciesNearAxis(16 * spectrum.errorScale()))
                .map(frequency ->
                        Math.abs(back.apply(Complex.imaginary(frequency)).im()));
        DoubleStream nearMisses = spectrum.eigenvalues().stream()
                .filter(s -> s.re() < 0 && s.im() > 0)
                .map(back)
                .filter(s -> s.isFinite() && Math.abs(s.re()) < NEAR_MISS * curve.distanceToPoles(Math.abs(s.im())))
                .mapToDouble(s -> Math.abs(s.im()));
        return DoubleStream.concat(onAxis, nearMisses)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** log(z)/dt. */
    private Complex logarithm(Complex z) {
        return new Complex(Math.log(z.abs()), z.arg()).times(1 / model.time().period());
    }

    boolean isStiff() {
        DoubleSummaryStatistics speeds = prepared.modes().stream()
                .mapToDouble(mode -> mode.value().minus(model.time().point(0)).abs())
                .summaryStatistics();
        return speeds.getMax() > WIDEST_SPREAD * speeds.getMin()
                && prepared.modes().stream()
                        .noneMatch(mode -> mode.pole().side().touchesBoundary());
    }
}
