package org.plectic.api.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;

class StateSpaceTest {
    private static final StateSpace LAG = StateSpace.of(Matrix.row(-1), Matrix.row(2), Matrix.row(3), Matrix.row(4));

    @Test
    void aComplaintNamesTheMatrix() {
        assertEquals(
                "B is 2×1, and must be 1×1, with a row for each row of A.",
                complaint(() -> StateSpace.of(LAG.a(), Matrix.zeros(2, 1), LAG.c())));
        assertEquals(
                "E holds NaN, and all entries must be finite.", complaint(() -> LAG.withE(Matrix.row(Double.NaN))));
        assertEquals(
                "D has complex entries, and must be real.", complaint(() -> LAG.withD(Matrix.of(LAG.d(), LAG.d()))));
        assertEquals(
                "The two models differ in dt: 0.0 and 0.5.",
                complaint(() -> LAG.minus(LAG.withTime(TimeBase.sampled(0.5)))));
    }

    @Test
    void theIdentityIsNoDescriptorMatrix() {
        assertFalse(LAG.withE(Matrix.row(1)).isDescriptor());
    }

    @Test
    void aDifferenceHasTheStatesOfBoth() {
        StateSpace difference = LAG.minus(LAG.withE(Matrix.row(5)));

        assertArrayEquals(
                new double[][] {{1, 0}, {0, 5}}, difference.eOrIdentity().toRows());
        assertArrayEquals(new double[][] {{3, -3}}, difference.c().toRows());
        assertArrayEquals(new double[][] {{0}}, difference.d().toRows());
    }

    @Test
    void theNyquistFrequencyIsExactlyMinusOne() {
        TimeBase time = TimeBase.sampled(0.003);
        assertEquals(Complex.real(-1), time.point(time.highestFrequency()));
    }

    private static String complaint(Executable construction) {
        return assertThrows(InvalidInputException.class, construction).getMessage();
    }
}
