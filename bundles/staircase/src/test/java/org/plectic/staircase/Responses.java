package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;

/** Compares transfer functions by their definition. */
final class Responses {
    private Responses() {}

    static void assertSame(StateSpace expected, StateSpace actual, double tolerance) {
        for (Complex s : List.of(new Complex(0.3, 0.2), new Complex(-0.1, 1.7), new Complex(2, -5))) {
            double size = Oracle.norm(Oracle.transfer(expected, s));
            assertEquals(0, Oracle.distance(expected, actual, s), tolerance * size, "at " + s);
        }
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
