package org.plectic.api.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.junit.jupiter.api.Test;
import org.plectic.api.InvalidInputException;
import org.plectic.api.TooLargeException;

class MatrixTest {
    private static final double[][] ROWS = {{1, 0, 2}, {0, -3, 4}};

    @Test
    void nobodyCanChangeIt() {
        var source = new DMatrixRMaj(ROWS);
        Matrix matrix = Matrix.of(source);
        source.zero();
        matrix.dense().zero();
        matrix.toRows()[0][0] = 7;

        assertArrayEquals(ROWS, matrix.toRows());
    }

    @Test
    void sparseEntriesInAnyOrderAddUpToTheDenseMatrix() {
        var entries = new DMatrixSparseTriplet(2, 3, 6);
        entries.addItem(1, 2, 1);
        entries.addItem(0, 2, 2);
        entries.addItem(1, 2, 3);
        entries.addItem(1, 1, -3);
        entries.addItem(1, 0, 0);
        entries.addItem(0, 0, 1);
        Matrix sparse = Matrix.of(entries);

        assertTrue(sparse.isSparse());
        assertEquals(Matrix.of(ROWS), sparse);
        assertEquals(Matrix.of(ROWS).transpose(), sparse.transpose());
        assertEquals(4, sparse.sparse().nz_length);
        assertArrayEquals(new double[] {7, 6}, sparse.times(new double[] {1, 2, 3}));
        assertArrayEquals(new double[] {1, -6, 10}, sparse.transposeTimes(new double[] {1, 2}));
    }

    @Test
    void theNormSurvivesExtremeScales() {
        assertEquals(5e300, Matrix.row(3e300, -4e300).norm(), 1e285);
        assertEquals(5e-300, Matrix.of(Matrix.row(3e-300), Matrix.row(4e-300)).norm(), 1e-315);
        assertFalse(Matrix.row(1, Double.NaN, 2).isFinite());
    }

    @Test
    void aHugeSparseMatrixRefusesToBecomeDense() {
        assertThrows(TooLargeException.class, () -> Matrix.identity(300_000).dense());
    }

    @Test
    void roundingIsTakenOutOfASymmetricMatrixAndAnythingMoreIsRefused() {
        Matrix rounded = Require.symmetric("Q", Matrix.of(new double[][] {{1, 2 + 4e-16}, {2, 3}}));
        assertEquals(rounded, rounded.transpose());

        var refusal = assertThrows(
                InvalidInputException.class,
                () -> Require.symmetric("Q", Matrix.of(new double[][] {{1, 2.001}, {2, 3}})));
        assertTrue(refusal.getMessage().startsWith("Q is not symmetric"));
    }

    @Test
    void theRootOfANegativeNumberIsExactlyImaginary() {
        assertEquals(Complex.imaginary(3), Complex.real(-9).sqrt());
        assertEquals(new Complex(2, -1), new Complex(3, -4).sqrt());
        assertEquals(Complex.ONE, new Complex(1e300, 1e300).dividedBy(new Complex(1e300, 1e300)));
    }
}
