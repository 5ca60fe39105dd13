package org.plectic.linalg.sparse;

import java.util.List;
import org.plectic.api.matrix.Complex;

/**
 * Rules out eigenvalues of an operator K after some Arnoldi steps from a random unit vector v, converged or not.
 *
 * <p>Let p be the monic polynomial whose roots are the Ritz values. The length of p(K)v is the product of the
 * subdiagonal of H. So an eigenvalue μ with a unit left eigenvector y has |p(μ)|·|yᴴv| at most that product, however far
 * from normal K is. Where |p| is much larger there is no eigenvalue, unless v is nearly orthogonal to y, which has the
 * probability {@link KrylovSchur#RISK}.
 *
 * @param ritzValues the roots of p
 * @param logLevel the logarithm of the size of p above which there is no eigenvalue
 */
public record Exclusion(List<Complex> ritzValues, double logLevel) {
    /** The radius of the disc around each Ritz value that {@link #rulesOut} says nothing about, relative to it. */
    public static final double HOLE = 1e-11;

    /** How far above the largest Ritz value the {@link #radius} lies at least, relative to it. */
    private static final double LEAST_MARGIN = 1e-4;

    /** A bound on the moduli of all eigenvalues. */
    public double radius() {
        double largest = ritzValues.stream().mapToDouble(Complex::abs).max().orElse(0);
        double margin = Math.exp(logLevel / Math.max(1, ritzValues.size()));
        double radius = largest + margin;
        for (margin *= 0.8; margin > LEAST_MARGIN * largest && holdsBeyond(largest + margin); margin *= 0.8) {
            radius = largest + margin;
        }
        return Math.max(radius, (1 + LEAST_MARGIN) * largest);
    }

    private boolean holdsBeyond(double radius) {
        return ritzValues.stream()
                        .mapToDouble(root -> Math.log(radius - root.abs()))
                        .sum()
                > logLevel;
    }

    /** Whether the real interval between two numbers holds no eigenvalue, except in the holes at the Ritz values. */
    public boolean rulesOut(double one, double other) {
        double sum = 0;
        for (Complex root : ritzValues) {
            double along = Math.max(0, Math.max(Math.min(one, other) - root.re(), root.re() - Math.max(one, other)));
            sum += Math.log(Math.max(Math.hypot(along, root.im()), HOLE * root.abs()));
        }
        return sum > logLevel;
    }
}
