package org.plectic.norm;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.linalg.Norms;

/** The global test: finds all frequencies at which a level may be a singular value of the response. */
final class Crossings {
    /** A shift of A with a smaller reciprocal condition number is not inverted. */
    private static final double LEAST_RCOND = 1e-4;

    /** An eigenvalue this near to the axis, in units of the distance to the poles, marks a peak close to the level. */
    private static final double NEAR_MISS = 0.05;

    /** Beyond this ratio of the fastest pole to the slowest, the small eigenvalues of one test drown in its rounding. */
    private static final double WIDEST_SPREAD = 1e7;

    private final Plant plant;
    private final StateSpace model;
    private final GainCurve curve;
    private final boolean pencilOnly;
    private final SolveContext context;

    Crossings(Plant plant, GainCurve curve, boolean pencilOnly, SolveContext context) {
        this.plant = plant;
        this.model = plant.realization().whole();
        this.curve = curve;
        this.pencilOnly = pencilOnly;
        this.context = context;
    }

    /** In ascending order. Near misses are among them, so the caller has to look at the gain. */
    double[] at(double level) {
        if (pencilOnly || model.isDescriptor()) {
            return ofPencil(level);
        }
        if (model.isDiscrete()) {
            return ofDiscrete(level);
        }
        double[] found = LevelMatrix.exists(model, level) ? ofMatrix(model, level, s -> s) : ofPencil(level);
        if (isStiff()) {
            StateSpace reciprocal = Realization.scaled(Substitution.reciprocal(model), context);
            if (LevelMatrix.exists(reciprocal, level)
                    || level > Norms.spectral(reciprocal.d().dense())) {
                double[] slow = ofMatrix(reciprocal, level, Complex.ONE::dividedBy);
                return DoubleStream.concat(Arrays.stream(found), Arrays.stream(slow))
                        .sorted()
                        .toArray();
            }
        }
        return found;
    }

    /** The bilinear map sends z = −1 or z = 1 to infinity, whichever is free of poles and of the level. */
    private double[] ofDiscrete(double level) {
        for (int sign : new int[] {1, -1}) {
            Optional<StateSpace> image = Substitution.bilinear(model, sign, LEAST_RCOND);
            if (image.isPresent() && LevelMatrix.exists(image.get(), level)) {
                return ofMatrix(image.get(), level, s -> logarithm(s, sign));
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
            return frequencies(spectrum, s -> model.isDiscrete() ? logarithm(s, 1) : s.times(test.unit()));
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
                .filter(s -> s.isFinite() && Math.abs(s.re()) < NEAR_MISS * curve.reach(Math.abs(s.im())))
                .mapToDouble(s -> Math.abs(s.im()));
        return DoubleStream.concat(onAxis, nearMisses)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** log(z)/dt for z = ±(1 + s)/(1 − s). */
    private Complex logarithm(Complex s, int sign) {
        Complex z = Complex.ONE.plus(s).dividedBy(Complex.ONE.minus(s)).times(sign);
        return new Complex(Math.log(z.abs()), z.arg()).times(1 / model.time().period());
    }

    private boolean isStiff() {
        DoubleSummaryStatistics speeds =
                plant.modes().stream().mapToDouble(mode -> mode.pole().abs()).summaryStatistics();
        return speeds.getMax() > WIDEST_SPREAD * speeds.getMin()
                && plant.modes().stream().noneMatch(Mode::onBoundary);
    }
}
