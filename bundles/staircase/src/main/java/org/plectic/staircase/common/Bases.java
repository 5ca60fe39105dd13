package org.plectic.staircase.common;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;

/** Grows orthonormal bases, which are held as rows. */
public final class Bases {
    private Bases() {}

    /** Orthonormal rows for what the candidates add to a basis. The rule gives the rank from the singular values. */
    public static Mat extension(Mat basis, Mat candidates, ToIntFunction<double[]> rule) {
        SvdFactors svd = outside(basis, outside(basis, candidates)).svd();
        int room = Math.min(basis.columns() - basis.rows(), svd.values().length);
        Mat added = svd.v()
                .columns(0, rule.applyAsInt(Arrays.copyOf(svd.values(), room)))
                .t();
        // The vector of a small singular value has lost some of its orthogonality to the basis.
        return added.rows() < 2 ? added : outside(basis, added).t().qr().thinQ().t();
    }

    private static Mat outside(Mat basis, Mat rows) {
        return rows.minus(rows.times(basis.t()).times(basis));
    }
}
