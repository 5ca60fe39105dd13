package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Triangular;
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
        DMatrixRMaj factors = eliminatedOnDiagonal(shifted);
        double[] last = eye(n).columns(n - 1, n).toArray();
        double[] column = Triangular.upper(factors).solve(last);
        double[] row = Triangular.lower(factors).withUnitDiagonal().transposed().solve(last);
        var scales = new double[n];
        Arrays.setAll(
                scales,
                i -> Rounding.nearestPowerOfTwo(
                        Math.sqrt(Math.abs(column[i] / column[n - 1])) / Math.sqrt(Math.abs(row[i]))));
        Mat even = m.scaleRows(Dense.reciprocals(scales)).scaleColumns(scales);
        if (!even.isFinite()) {
            return Optional.empty();
        }
        double[] rest = DiagonalBalancing.of(even.toReal()).scales();
        Arrays.setAll(scales, i -> scales[i] * rest[i]);
        return Optional.of(scales);
    }

    /** L and U without pivoting, which would depend on the very units that are in doubt. A network needs none. */
    private static DMatrixRMaj eliminatedOnDiagonal(Mat m) {
        double[][] rows = Blocks.toRows(m.toReal());
        for (int k = 0; k < rows.length; k++) {
            for (int i = k + 1; i < rows.length; i++) {
                if (rows[i][k] != 0) {
                    rows[i][k] /= rows[k][k];
                    RowKernels.plain().axpy(-rows[i][k], rows[k], rows[i], k + 1, rows.length);
                }
            }
        }
        return Blocks.fromRows(rows);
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
