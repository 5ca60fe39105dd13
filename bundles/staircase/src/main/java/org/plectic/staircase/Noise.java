package org.plectic.staircase;

import static org.plectic.linalg.Dense.zeros;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;

/** Stands in for rounding errors, to measure how an operator magnifies them. */
final class Noise {
    private Noise() {}

    /** Entries of size about 1 without a pattern, the same at each call. */
    static DMatrixRMaj of(int rows, int columns) {
        var random = new SplittableRandom(rows);
        var noise = zeros(rows, columns);
        Arrays.setAll(noise.data, i -> random.nextGaussian());
        return noise;
    }
}
