package org.plectic.api.matrix;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/** The real entries behind a {@link Matrix}. */
abstract sealed class Storage permits DenseStorage, SparseStorage {
    private final double[] values;
    private final double maxAbs;

    /** Negative until it is first asked for. A check asks for it many times. */
    private volatile double norm = -1;

    Storage(double[] values) {
        this.values = values;
        // Magnitudes are ordered like their bits, with NaN on top, and an integer maximum is the faster loop.
        long largest = 0;
        for (double value : values) {
            long magnitude = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        this.maxAbs = Double.longBitsToDouble(largest);
    }

    abstract int rows();

    abstract int columns();

    abstract double get(int row, int column);

    abstract Storage transpose();

    abstract double[] times(double[] x);

    abstract double[] transposeTimes(double[] x);

    abstract DMatrixRMaj dense();

    abstract DMatrixSparseCSC sparse();

    /** The stored entries themselves, which must not leave the package. */
    final double[] values() {
        return values;
    }

    final double maxAbs() {
        return maxAbs;
    }

    final double norm() {
        double known = norm;
        if (known < 0) {
            known = computeNorm();
            norm = known;
        }
        return known;
    }

    private double computeNorm() {
        if (maxAbs == 0 || !Double.isFinite(maxAbs)) {
            return maxAbs;
        }
        double scale = Math.scalb(1.0, -Math.getExponent(maxAbs));
        double negligible = 0x1p-100 * maxAbs;
        double sum = 0;
        for (double value : values) {
            // Entries that cannot count would bring slow subnormal squares.
            if (Math.abs(value) > negligible) {
                sum += (value * scale) * (value * scale);
            }
        }
        return Math.sqrt(sum) / scale;
    }

    /** Compares with a storage of the same shape. */
    final boolean sameEntries(Storage other) {
        if (this instanceof DenseStorage && other instanceof DenseStorage) {
            for (int k = 0; k < values.length; k++) {
                if (Double.compare(values[k] + 0.0, other.values[k] + 0.0) != 0) {
                    return false;
                }
            }
            return true;
        }
        DMatrixSparseCSC mine = sparse();
        DMatrixSparseCSC theirs = other.sparse();
        return Arrays.equals(mine.col_idx, theirs.col_idx)
                && Arrays.equals(mine.nz_rows, theirs.nz_rows)
                && Arrays.equals(mine.nz_values, theirs.nz_values);
    }
}
