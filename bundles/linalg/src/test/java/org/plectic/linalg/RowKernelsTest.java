package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowKernelsTest {
    private static final int N = 47;
    private final Random random = new Random(1);

    private static List<RowKernels> implementations() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? List.of(RowKernels.plain(), new VectorKernels())
                : List.of(RowKernels.plain());
    }

    private double[][] matrix() {
        double[][] a = new double[N][];
        Arrays.setAll(a, i -> random.doubles(N, -1, 1).toArray());
        return a;
    }

    private static double[][] copy(double[][] a) {
        return Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
    }

    private static void assertClose(double[][] expected, double[][] actual) {
        for (int i = 0; i < N; i++) {
            assertArrayEquals(expected[i], actual[i], 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 9})
    void productTouchesOnlyItsRanges(int endRow) {
        for (RowKernels kernels : implementations()) {
            double[][] a = matrix();
            double[][] b = matrix();
            double[][] c = matrix();
            double[][] expected = copy(c);
            for (int i = 2; i < endRow; i++) {
                for (int p = 3; p < 12; p++) {
                    for (int j = 1; j < 44; j++) {
                        expected[i][j] += a[i][p] * b[p][j];
                    }
                }
            }
            kernels.addProduct(c, a, b, new Span(2, endRow), new Span(3, 12), new Span(1, 44));
            assertClose(expected, c);
        }
    }

    @Test
    void dotsAreTwoMatrixVectorProducts() {
        for (RowKernels kernels : implementations()) {
            double[][] a = matrix();
            double[][] x = matrix();
            double[][] y = matrix();
            double[][] expected = copy(y);
            for (int i = 1; i < 8; i++) {
                for (int j = 2; j < 21; j++) {
                    expected[0][i] += a[i][j] * x[0][j];
                    expected[1][i] += a[i][j] * x[1][j];
                }
            }
            kernels.addDots(y, a, x, new Span(1, 8), new Span(2, 21));
            assertClose(expected, y);
        }
    }

    @Test
    void smallReflectionAgreesWithTheGeneralOne() {
        for (RowKernels kernels : implementations()) {
            double[][] a = matrix();
            double[][] expected = copy(a);
            // (1, 2, 2) goes to (−3, 0, 0), with v = (1, ½, ½) and τ = 4/3.
            Reflection.ontoFirst(new double[] {0, 1, 2, 2}, 1, 4).applyToRows(expected, new Span(3, 30), kernels);
            kernels.reflect(4.0 / 3, 0.5, 0.5, a, 1, 3, 30);
            assertClose(expected, a);
        }
    }

    @Test
    void rotationOfRowsIsUndoneByItsTranspose() {
        for (RowKernels kernels : implementations()) {
            double[][] a = matrix();
            double[][] original = copy(a);
            var rotation = Rotation.zeroing(a[0][0], a[1][0]);
            kernels.rotate(rotation.c(), rotation.s(), a[0], a[1], 0, N);
            assertEquals(0, a[1][0], 1e-15);
            rotation.transposed().applyToRows(a, 0, 1, 0, N);
            assertClose(original, a);
        }
    }

    @Test
    void extremeMagnitudesNeitherOverflowNorVanish() {
        for (double unit : new double[] {0x1p-1060, 1, 0x1p1020}) {
            assertEquals(0.8, Rotation.zeroing(3 * unit, 4 * unit).s(), 1e-15);
            double[][] row = {{3, 4}};
            var reflection = Reflection.ontoLast(new double[] {3 * unit, 4 * unit}, 0, 2);
            reflection.applyToColumns(row, new Span(0, 1), RowKernels.plain());
            assertEquals(-5 * unit, reflection.image());
            assertArrayEquals(new double[] {0, -5}, row[0], 1e-15);
        }
    }
}
