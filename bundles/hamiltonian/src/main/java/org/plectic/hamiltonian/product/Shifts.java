package org.plectic.hamiltonian.product;

/**
 * The two real eigenvalues of a 2×2 matrix, or its conjugate pair: first + i·im and second − i·im.
 *
 * @param first a real part
 * @param second the other real part
 * @param im the imaginary part, at least 0
 */
record Shifts(double first, double second, double im) {
    /** Those of the product's rows and columns k and k + 1, in a block that begins at lo. The first is the larger. */
    static Shifts of(ProductPair pair, int k, int lo) {
        double p11 = pair.product(k, k, lo);
        double p12 = pair.product(k, k + 1, lo);
        double p21 = pair.product(k + 1, k, lo);
        double p22 = pair.product(k + 1, k + 1, lo);
        double determinant = k > lo ? p11 * p22 - p12 * p21 : determinantOfFactors(pair, k);
        double mean = (p11 + p22) / 2;
        double spread = (p11 - p22) / 2;
        // Two forms of one number: the first cancels where the entries dwarf the eigenvalues, the second near a double
        // one.
        double discriminant = spread * spread <= Math.abs(determinant) || spread * spread <= mean * mean
                ? spread * spread + p12 * p21
                : mean * mean - determinant;
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            return new Shifts(mean, mean, root);
        }
        double larger = mean + Math.copySign(root, mean);
        return new Shifts(larger, root <= Math.abs(mean) / 2 ? 2 * mean - larger : determinant / larger, 0);
    }

    private static double determinantOfFactors(ProductPair pair, int k) {
        double[][] a = pair.a;
        return (a[k][k] * a[k + 1][k + 1] - a[k][k + 1] * a[k + 1][k]) * (pair.b[k][k] * pair.b[k + 1][k + 1]);
    }

    /** Of two real numbers, the one that is nearer to a third. */
    double nearerTo(double target) {
        return Math.abs(first - target) < Math.abs(second - target) ? first : second;
    }
}
