package org.plectic.staircase;

import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.zeros;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.StrongComponents;

/** Groups the eigenvalues that are too close to each other for their eigenvectors to mean anything. */
final class Clusters {
    private static final double RELATIVE_RADIUS = 1e-4;
    private static final double ROUNDING_RADIUS = 1e4 * EPSILON;
    private static final double LARGEST_RADIUS = 0.02;

    private Clusters() {}

    /** 1/|yᴴx| for each pair of unit eigenvectors. */
    static double[] conditions(ZMatrixRMaj left, ZMatrixRMaj right) {
        ZMatrixRMaj overlaps = ComplexDense.adjointTimes(left, right);
        var conditions = new double[overlaps.numRows];
        Arrays.setAll(conditions, i -> 1 / Math.hypot(overlaps.getReal(i, i), overlaps.getImag(i, i)));
        return conditions;
    }

    /** The indices in each cluster of eligible eigenvalues. Conjugates share a cluster. */
    static List<int[]> of(List<Complex> values, double[] conditions, double norm, boolean[] eligible) {
        int n = values.size();
        var links = zeros(n, n);
        for (int i = 0; i < n; i++) {
            Complex value = values.get(i);
            double radius = radius(value, conditions[i], norm);
            for (int j = 0; j < n && eligible[i]; j++) {
                Complex other = values.get(j);
                double re = value.re() - other.re();
                double im = Math.abs(value.im()) - Math.abs(other.im());
                if (eligible[j] && Math.abs(re) <= radius && Math.abs(im) <= radius) {
                    links.set(i, j, 1);
                    links.set(j, i, 1);
                }
            }
        }
        return Arrays.stream(StrongComponents.of(links).members())
                .filter(members -> eligible[members[0]])
                .toList();
    }

    /** Whether a cluster is one real eigenvalue, or one pair that is not a double real eigenvalue in disguise. */
    static boolean isSimple(int[] cluster, List<Complex> values, double[] conditions, double norm) {
        Complex value = values.get(cluster[0]);
        return cluster.length == 1
                || (cluster.length == 2 && Math.abs(value.im()) > radius(value, conditions[cluster[0]], norm));
    }

    private static double radius(Complex value, double condition, double norm) {
        double scatter = ROUNDING_RADIUS * condition;
        return RELATIVE_RADIUS * value.abs() + norm * (scatter < LARGEST_RADIUS ? scatter : LARGEST_RADIUS);
    }

    /** The index of the value that is nearest to a point. */
    static int nearest(List<Complex> values, Complex point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.size(); i++) {
            double distance = Math.abs(values.get(i).re() - point.re())
                    + Math.abs(values.get(i).im() - point.im());
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }
}
