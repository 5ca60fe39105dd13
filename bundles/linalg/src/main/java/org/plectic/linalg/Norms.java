package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.linalg.algebra.Mat;

/** Norms of matrices and vectors, meant for static import. A NaN entry makes the norm NaN. */
public final class Norms {
    private Norms() {}

    /** The Euclidean length, free of overflow and underflow. */
    public static double length(double[] x) {
        return length(x, x.length);
    }

    /** The Frobenius norm, free of overflow and underflow. */
    public static double frobenius(DMatrixRMaj a) {
        return length(a.data, a.getNumElements());
    }

    /** The Frobenius norm, free of overflow and underflow. */
    public static double frobenius(ZMatrixRMaj a) {
        return length(a.data, a.getDataLength());
    }

    /** The largest singular value. */
    public static double spectral(DMatrixRMaj a) {
        return Mat.of(a).spectralNorm();
    }

    /** The largest singular value. */
    public static double spectral(ZMatrixRMaj a) {
        return Mat.of(a).spectralNorm();
    }

    /** The largest sum of absolute values in a column. */
    public static double oneNorm(DMatrixRMaj a) {
        var sums = new double[a.numCols];
        for (int i = 0, at = 0; i < a.numRows; i++) {
            for (int j = 0; j < sums.length; j++, at++) {
                sums[j] += Math.abs(a.data[at]);
            }
        }
        return maxAbs(sums, sums.length);
    }

    /** The largest sum of absolute values in a column. */
    public static double oneNorm(ZMatrixRMaj a) {
        var sums = new double[a.numCols];
        for (int i = 0, at = 0; i < a.numRows; i++) {
            for (int j = 0; j < sums.length; j++, at += 2) {
                sums[j] += Math.hypot(a.data[at], a.data[at + 1]);
            }
        }
        return maxAbs(sums, sums.length);
    }

    /** The largest sum of absolute values in a row. */
    public static double infinityNorm(DMatrixRMaj a) {
        var sums = new double[a.numRows];
        for (int i = 0, at = 0; i < sums.length; i++) {
            for (int j = 0; j < a.numCols; j++, at++) {
                sums[i] += Math.abs(a.data[at]);
            }
        }
        return maxAbs(sums, sums.length);
    }

    /** The largest absolute value of an entry. */
    public static double maxAbs(DMatrixRMaj a) {
        return maxAbs(a.data, a.getNumElements());
    }

    private static double maxAbs(double[] x, int count) {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            double size = Math.abs(x[i]);
            if (!(size <= largest)) {
                if (Double.isNaN(size)) {
                    return size;
                }
                largest = size;
            }
        }
        return largest;
    }

    private static double length(double[] x, int count) {
        double squares = Products.dot(x, 0, x, 0, count);
        if (squares > 0x1p-900 && squares < Double.POSITIVE_INFINITY) {
            return Math.sqrt(squares);
        }
        double largest = maxAbs(x, count);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (x[i] / largest) * (x[i] / largest);
        }
        return largest * Math.sqrt(sum);
    }
}
