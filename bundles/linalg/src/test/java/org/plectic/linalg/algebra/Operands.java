package org.plectic.linalg.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** Seeded operands, and a product that shares no code with the algebra. */
final class Operands {
    private final Random random = new Random(7);

    Mat next(int rows, int columns, boolean complex) {
        Mat re = Mats.filled(rows, columns, (i, j) -> random.nextGaussian());
        return complex ? Mats.complex(re, next(rows, columns, false)) : re;
    }

    static Mat product(Mat x, Mat y) {
        var result = new ZMatrixRMaj(x.rows(), y.columns());
        CommonOps_ZDRM.mult(x.toComplex(), y.toComplex(), result);
        return Mat.of(result);
    }

    static void assertClose(Mat expected, Mat actual) {
        assertEquals(0, expected.minus(actual).maxAbs(), 1e-11 * Math.max(1, expected.maxAbs()));
    }
}
