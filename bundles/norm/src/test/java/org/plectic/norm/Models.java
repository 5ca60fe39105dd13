package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;

/** Models whose norms are known, and the check that every answer has to pass. */
public final class Models {
    static final double AIRCRAFT_NORM = 4.681561059623;

    private Models() {}

    /** The L-1011 aircraft of Gunduz and Celik. */
    static StateSpace aircraft() {
        return StateSpace.of(
                new double[][] {
                    {-2.98, 0.93, 0, -0.034}, {-0.99, -0.21, 0.035, -0.0011}, {0, 0, 0, 1}, {0.39, -5.555, 0, -1.89}
                },
                new double[][] {{-0.032}, {0}, {0}, {-1.6}},
                new double[][] {{0, 0, 1, 0}, {0, 0, 0, 1}});
    }

    /** cb/(s − a) + d. */
    public static StateSpace scalar(double a, double b, double c, double d) {
        return StateSpace.of(Matrix.row(a), Matrix.row(b), Matrix.row(c), Matrix.row(d));
    }

    /** A resonance whose peak has this height, at ω√(1 − 2ζ²). */
    public static StateSpace resonance(double omega, double damping, double height) {
        return StateSpace.of(
                new double[][] {{0, omega}, {-omega, -2 * damping * omega}},
                new double[][] {{0}, {omega}},
                new double[][] {{height * 2 * damping * Math.sqrt(1 - damping * damping), 0}});
    }

    /** The models side by side, each with inputs and outputs of its own, so that the norm is the largest of theirs. */
    public static StateSpace sideBySide(List<StateSpace> parts) {
        Function<Function<StateSpace, Matrix>, DMatrixRMaj> joined = matrix -> blockDiagonal(
                parts.stream().map(part -> matrix.apply(part).dense()).toArray(DMatrixRMaj[]::new));
        return StateSpace.of(
                joined.apply(StateSpace::a),
                joined.apply(StateSpace::b),
                joined.apply(StateSpace::c),
                joined.apply(StateSpace::d));
    }

    /** The same transfer function after an orthogonal change of the states. */
    public static StateSpace mixed(StateSpace model, long seed) {
        DMatrixRMaj q = new Seeded(seed).orthogonal(model.states());
        return model.withRealization(
                transposeTimes(q, times(model.a().dense(), q)),
                transposeTimes(q, model.b().dense()),
                times(model.c().dense(), q),
                model.d().dense());
    }

    /** Too large a norm fails the gain at its frequency, and too small a one fails an independent search. */
    public static void assertIsPeak(StateSpace model, Peak peak, double tolerance) {
        double margin = tolerance * peak.value();
        assertTrue(peak.certified());
        assertEquals(Oracle.gain(model, peak.frequency()), peak.value(), margin);
        assertTrue(Oracle.peakGain(model) <= peak.value() + margin);
        assertTrue(peak.upper() - peak.lower() <= margin);
    }

    public static void assertNorm(double expected, Peak peak, double tolerance) {
        assertTrue(peak.certified());
        assertEquals(expected, peak.value(), tolerance * expected);
    }
}
