package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** Compares transfer functions by their definition. */
final class Responses {
    private Responses() {}

    static void assertSame(StateSpace expected, StateSpace actual, double tolerance) {
        for (Complex s : List.of(new Complex(0.3, 0.2), new Complex(-0.1, 1.7), new Complex(2, -5))) {
            double size = Oracle.norm(Oracle.transfer(expected, s));
            assertEquals(0, Oracle.distance(expected, actual, s), tolerance * size, "at " + s);
        }
    }

    /** At the frequency of each stable pole, relative to the largest gain there. */
    static void assertKnown(KnownModel known, StateSpace given, double tolerance) {
        StateSpace actual = Solvers.solve(StateScaling.of(given)).model();
        TimeBase time = actual.time();
        Realization system = Realization.of(actual);
        double peak = 0;
        double error = 0;
        for (Complex pole : known.poles().stable()) {
            double frequency = time.isDiscrete() ? Math.abs(pole.arg()) / time.period() : pole.abs();
            Mat pencil =
                    Mat.of(actual.eOrIdentity()).times(time.point(frequency)).minus(system.a());
            LuFactors factors = pencil.lu();
            Mat x = factors.solve(system.b());
            x = x.plus(factors.solve(system.b().minus(pencil.times(x))));
            Complex found = system.d().plus(system.c().times(x)).entry(0, 0);
            peak = Math.max(peak, known.response(frequency).abs());
            error = Math.max(error, found.minus(known.response(frequency)).abs());
        }
        assertEquals(0, error, tolerance * peak, known.toString());
    }

    /** Each model drives the next. */
    static StateSpace series(StateSpace... models) {
        return Stream.of(models).reduce(Responses::joined).orElseThrow();
    }

    private static StateSpace joined(StateSpace first, StateSpace second) {
        Realization x = Realization.of(first);
        Realization y = Realization.of(second);
        return new Realization(
                        Mats.blocks(x.a(), Mats.zeros(x.order(), y.order()), y.b().times(x.c()), y.a()),
                        Mats.stacked(x.b(), y.b().times(x.d())),
                        Mats.beside(y.d().times(x.c()), y.c()),
                        y.d().times(x.d()))
                .toModel()
                .withTime(first.time())
                .withE(Mats.blockDiagonal(Mat.of(first.eOrIdentity()), Mat.of(second.eOrIdentity()))
                        .toMatrix());
    }

    /** The model in other orthogonal coordinates; a descriptor model also with its equations mixed. */
    static StateSpace mixed(StateSpace model, Seeded seeded) {
        DMatrixRMaj z = seeded.orthogonal(model.states());
        DMatrixRMaj q = model.isDescriptor() ? seeded.orthogonal(model.states()) : transpose(z);
        StateSpace mixed = model.withRealization(
                times(q, model.a().dense(), z),
                times(q, model.b().dense()),
                times(model.c().dense(), z),
                model.d().dense());
        return model.isDescriptor()
                ? mixed.withE(Matrix.of(times(q, model.eOrIdentity().dense(), z)))
                : mixed;
    }

    /** A chain of algebraic equations that is reached and seen in full, so that its degree is one less than its length. */
    static StateSpace chain(int length, int inputs, int outputs, Seeded seeded) {
        DMatrixRMaj e = zeros(length, length);
        setBlock(e, 0, 1, identity(length - 1));
        return StateSpace.of(identity(length), seeded.gaussian(length, inputs), seeded.gaussian(outputs, length))
                .withE(Matrix.of(e));
    }
}
