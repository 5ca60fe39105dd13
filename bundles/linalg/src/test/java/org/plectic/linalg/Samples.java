package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.plectic.api.matrix.Complex;

/** Seeded matrices, and assertions that multiply in EJML, so that they share no code with what they test. */
final class Samples {
    private final Random random;

    Samples(long seed) {
        random = new Random(seed);
    }

    DMatrixRMaj real(int rows, int columns) {
        var matrix = new DMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, i -> random.nextGaussian());
        return matrix;
    }

    ZMatrixRMaj complex(int rows, int columns) {
        var matrix = new ZMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, i -> random.nextGaussian());
        return matrix;
    }

    static DMatrixRMaj product(DMatrixRMaj first, DMatrixRMaj... others) {
        DMatrixRMaj result = first;
        for (DMatrixRMaj factor : others) {
            var next = new DMatrixRMaj(result.numRows, factor.numCols);
            CommonOps_DDRM.multAdd(result, factor, next);
            result = next;
        }
        return result;
    }

    static ZMatrixRMaj product(ZMatrixRMaj first, ZMatrixRMaj... others) {
        ZMatrixRMaj result = first;
        for (ZMatrixRMaj factor : others) {
            var next = new ZMatrixRMaj(result.numRows, factor.numCols);
            CommonOps_ZDRM.mult(result, factor, next);
            result = next;
        }
        return result;
    }

    static DMatrixRMaj transposed(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    static ZMatrixRMaj adjoint(ZMatrixRMaj a) {
        return CommonOps_ZDRM.transposeConjugate(a, null);
    }

    static ZMatrixRMaj diagonal(List<Complex> values) {
        var matrix = new ZMatrixRMaj(values.size(), values.size());
        for (int i = 0; i < values.size(); i++) {
            matrix.set(i, i, values.get(i).re(), values.get(i).im());
        }
        return matrix;
    }

    static void assertClose(DMatrixRMaj expected, DMatrixRMaj actual) {
        assertEquals(expected.numRows, actual.numRows);
        assertClose(expected.data, actual.data);
    }

    static void assertClose(ZMatrixRMaj expected, ZMatrixRMaj actual) {
        assertEquals(expected.numRows, actual.numRows);
        assertClose(expected.data, actual.data);
    }

    private static void assertClose(double[] expected, double[] actual) {
        assertArrayEquals(
                expected, actual, 1e-11 * Arrays.stream(expected).map(Math::abs).reduce(1, Math::max));
    }

    static void assertOrthonormal(DMatrixRMaj q) {
        assertClose(CommonOps_DDRM.identity(q.numCols), product(transposed(q), q));
    }
}
