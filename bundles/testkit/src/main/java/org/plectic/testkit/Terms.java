package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ejml.simple.SimpleMatrix;
import org.plectic.api.matrix.Matrix;

/** The arithmetic with which the contracts measure a matrix equation, in EJML alone. */
final class Terms {
    private Terms() {}

    static SimpleMatrix of(Matrix matrix) {
        return SimpleMatrix.wrap(matrix.dense());
    }

    /** Asserts that the terms add up to no more than a share of their sizes. */
    static void assertCancel(double share, SimpleMatrix first, SimpleMatrix... others) {
        SimpleMatrix sum = first;
        double sizes = first.normF();
        for (SimpleMatrix term : others) {
            sum = sum.plus(term);
            sizes += term.normF();
        }
        assertEquals(0, sum.normF(), share * sizes, "the residual");
    }

    static void assertSymmetric(Matrix x) {
        assertEquals(x, x.transpose(), "X is not exactly symmetric");
    }
}
