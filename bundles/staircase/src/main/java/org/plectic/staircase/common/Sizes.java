package org.plectic.staircase.common;

import java.util.Arrays;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** The sizes of rows and columns, since each signal of a model has a unit of its own. */
public final class Sizes {
    private Sizes() {}

    public static double[] ofRows(Mat x) {
        return x.t().columnLengths();
    }

    /** For each size, the power of two that brings it between 1 and 2. */
    public static double[] normalizers(double[] sizes) {
        return Arrays.stream(sizes)
                .map(size -> 1 / Rounding.powerOfTwoBelow(size))
                .toArray();
    }

    /** The root mean square of the singular values. */
    public static double typical(Mat x) {
        return x.norm() / Math.sqrt(Math.max(1, Math.min(x.rows(), x.columns())));
    }
}
