package org.plectic.riccati;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;

/** Small equations that the tests share. */
final class Equations {
    private Equations() {}

    /** A square matrix, row by row. */
    static Matrix square(double... entries) {
        int n = (int) Math.round(Math.sqrt(entries.length));
        return Matrix.of(DMatrixRMaj.wrap(n, n, entries));
    }

    static Matrix column(double... entries) {
        return Matrix.row(entries).transpose();
    }

    static RiccatiEquation random(Seeded seeded, int n, boolean discrete) {
        return RiccatiEquation.of(
                        Matrix.of(Dense.scaled(1 / Math.sqrt(n), seeded.gaussian(n, n))),
                        Matrix.of(seeded.gaussian(n, 1 + n / 2)))
                .withC(Matrix.of(seeded.gaussian(n, n)))
                .withDiscreteTime(discrete);
    }

    /** The equation in the states z with x = Tz, whose solution is TᵀXT. */
    static RiccatiEquation inStates(DMatrixRMaj t, RiccatiEquation equation) {
        var inverse = Mat.of(t).lu();
        return RiccatiEquation.of(
                        inverse.solve(Mat.of(equation.a()).times(Mat.of(t))).toMatrix(),
                        inverse.solve(Mat.of(equation.b().orElseThrow())).toMatrix())
                .withQ(Matrix.of(Dense.congruence(t, equation.q().dense())))
                .withR(equation.r())
                .withDiscreteTime(equation.isDiscrete());
    }

    static void assertClose(Matrix expected, Matrix actual, double tolerance) {
        assertEquals(0, Norms.frobenius(Dense.minus(expected.dense(), actual.dense())), tolerance * expected.norm());
    }
}
