package org.plectic.linalg;

/** Linear systems of a few unknowns, for the inner loops of block substitutions. */
public final class TinySystems {
    private TinySystems() {}

    /**
     * Gaussian elimination with partial pivoting on [A b], stored row by row. The solution replaces b, and is infinite
     * or NaN if A is singular.
     */
    public static void solveInPlace(double[] augmented, int order) {
        int width = order + 1;
        for (int k = 0; k < order - 1; k++) {
            bringPivotUp(augmented, order, k);
            for (int i = k + 1; i < order; i++) {
                double factor = augmented[i * width + k] / augmented[k * width + k];
                for (int j = k + 1; j < width; j++) {
                    augmented[i * width + j] -= factor * augmented[k * width + j];
                }
            }
        }
        for (int i = order - 1; i >= 0; i--) {
            double rest = augmented[i * width + order];
            for (int j = i + 1; j < order; j++) {
                rest -= augmented[i * width + j] * augmented[j * width + order];
            }
            augmented[i * width + order] = rest / augmented[i * width + i];
        }
    }

    private static void bringPivotUp(double[] augmented, int order, int k) {
        int width = order + 1;
        int pivot = k;
        for (int i = k + 1; i < order; i++) {
            if (Math.abs(augmented[i * width + k]) > Math.abs(augmented[pivot * width + k])) {
                pivot = i;
            }
        }
        for (int j = k; pivot != k && j < width; j++) {
            double kept = augmented[k * width + j];
            augmented[k * width + j] = augmented[pivot * width + j];
            augmented[pivot * width + j] = kept;
        }
    }
}
