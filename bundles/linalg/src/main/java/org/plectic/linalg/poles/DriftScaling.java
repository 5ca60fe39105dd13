package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * Units in which a state affects a chosen one as much as that affects it. Balancing evens out neighbours only, and
 * leaves a drift along a ladder. These units do not depend on the given ones, and make a reciprocal network symmetric.
 */
final class DriftScaling {
    private DriftScaling() {}

    /** The diagonal of D for D⁻¹MD, from a row and a column of the resolvent just outside the slow poles. */
    static Optional<double[]> of(Mat m, StabilityBoundary boundary) {
        int n = m.rows();
        Mat centred = m.shifted(-boundary.time().point(0).re());
        Mat shifted = centred.shifted(-slowestRate(centred) / n / n);
        var units = Equilibration.of(shifted.toReal(), shifted.toReal());
        LuFactors factors = Mat.of(units.applyTo(shifted.toReal())).lu();
        if (factors.isSingular()) {
            return Optional.empty();
        }
        Mat first = eye(n).columns(0, 1);
        double[] column = factors.solve(first).scaleRows(units.right()).abs().toArray();
        double[] row =
                factors.solveTransposed(first).scaleRows(units.left()).abs().toArray();
        var scales = new double[n];
        Arrays.setAll(
                scales, i -> Rounding.nearestPowerOfTwo(Math.sqrt(column[i] / column[0]) / Math.sqrt(row[i] / row[0])));
        Mat even = m.scaleRows(Dense.reciprocals(scales)).scaleColumns(scales);
        if (!even.isFinite()) {
            return Optional.empty();
        }
        double[] rest = DiagonalBalancing.of(even.toReal()).scales();
        Arrays.setAll(scales, i -> scales[i] * rest[i]);
        return Optional.of(scales);
    }

    /** The least speed of a state, by the entries and the products of two that no scaling changes. */
    private static double slowestRate(Mat m) {
        return IntStream.range(0, m.rows())
                .mapToDouble(i -> IntStream.range(0, m.rows())
                        .mapToDouble(j -> Math.sqrt(Math.abs(m.get(i, j))) * Math.sqrt(Math.abs(m.get(j, i))))
                        .sum())
                .filter(rate -> rate > 0)
                .min()
                .orElse(0);
    }
}
