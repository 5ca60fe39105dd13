package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * Scales a nearly quasi-triangular matrix so that the couplings of its eigenvalues shrink to their distances. Plain
 * balancing would stop at their magnitudes, which for a cluster is far too early.
 */
final class ClusterScaling {
    private static final double LARGEST = 0x1p100;

    private ClusterScaling() {}

    /** Errors count as entries of which they are the rounding, so that no scale blows them up. */
    static double[] of(Mat m, Mat errors, List<Complex> values, StabilityBoundary boundary) {
        int n = m.rows();
        Mat sizes = m.abs().plus(errors.times(1 / EPSILON));
        var within = new double[n];
        var node = new int[n];
        int nodes = 0;
        for (int i = 0; i < n; i++) {
            boolean second = values.get(i).im() < 0;
            node[i] = second ? nodes - 1 : nodes++;
            within[i] = second ? Rounding.nearestPowerOfTwo(Math.sqrt(sizes.get(i, i - 1) / sizes.get(i - 1, i))) : 1;
        }
        var couplings = new DMatrixRMaj(nodes, nodes);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double mutual = Math.sqrt(sizes.get(i, j)) * Math.sqrt(sizes.get(j, i)) + Double.MIN_NORMAL;
                double room = Math.max(mutual, room(values.get(i), values.get(j), boundary));
                double size =
                        node[i] == node[j] ? 1 : Math.min(LARGEST, sizes.get(i, j) * within[j] / within[i] / room);
                couplings.set(node[i], node[j], Math.max(couplings.get(node[i], node[j]), size));
            }
        }
        double[] between = DiagonalBalancing.of(couplings).scales();
        var scales = new double[n];
        Arrays.setAll(scales, i -> within[i] * between[node[i]]);
        return scales;
    }

    /** A coupling does no harm while it is below the distance of its eigenvalues, or theirs to the boundary. */
    private static double room(Complex one, Complex other, StabilityBoundary boundary) {
        double distance = Math.hypot(one.re() - other.re(), Math.abs(one.im()) - Math.abs(other.im()));
        return Math.max(distance, Math.min(Math.abs(boundary.margin(one)), Math.abs(boundary.margin(other))));
    }
}
