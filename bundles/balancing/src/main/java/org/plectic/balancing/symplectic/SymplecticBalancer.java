package org.plectic.balancing.symplectic;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.hamiltonian.SymplecticBalancing;
import org.plectic.api.hamiltonian.SymplecticScaling;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.algebra.Rounding;

/** Isolates the eigenvalues that a symplectic permutation can, and then scales the rest by D ⊕ D⁻¹. */
@Component
@Published(
        id = "balancing.symplectic",
        solves = SymplecticBalancing.class,
        summary = "Permutes and scales a Hamiltonian or skew-Hamiltonian matrix, exactly and within its structure.",
        reference = "Benner and Kressner, 2006",
        cost = "O(n²) a sweep")
public final class SymplecticBalancer implements Solver<SymplecticBalancing, SymplecticScaling> {
    @Override
    public Fit fit(SymplecticBalancing problem) {
        double n = problem.matrix().half();
        return Fit.at(100 * n * n).needing(12 * n * n);
    }

    @Override
    public SymplecticScaling solve(SymplecticBalancing problem, SolveContext context) {
        Matrix matrix = problem.matrix().matrix();
        double[][] sizes = sizesOf(matrix);
        var isolation = new Isolation(sizes);
        int[] sources = isolation.sources();
        int[] exponents = new int[sources.length];
        var permutation = SymplecticScaling.of(isolation.count(), sources, exponents);
        if (!problem.allowsScaling()) {
            return permutation;
        }
        int[] byPair = new Equilibration(sizes, isolation).exponents(context);
        Arrays.setAll(exponents, j -> j < isolation.count() ? 0 : byPair[sources[j]]);
        var scaling = SymplecticScaling.of(isolation.count(), sources, exponents);
        return scaling.isExactFor(matrix) ? scaling : permutation;
    }

    /** The magnitudes of the entries, relative to the largest. Only a zero has the size 0. */
    private static double[][] sizesOf(Matrix matrix) {
        double unit = 1 / Rounding.powerOfTwoBelow(Math.max(matrix.maxAbs(), Double.MIN_NORMAL));
        double[][] sizes = matrix.realPart().toRows();
        double[][] imaginary = matrix.isComplex() ? matrix.imaginaryPart().toRows() : sizes;
        for (int i = 0; i < sizes.length; i++) {
            double[] row = sizes[i];
            double[] other = imaginary[i];
            for (int j = 0; j < row.length; j++) {
                double size = Math.abs(row[j]) / 2 + Math.abs(other[j]) / 2;
                double relative = size * unit;
                row[j] = relative > 0 || (row[j] == 0 && other[j] == 0) ? relative : Double.MIN_VALUE;
            }
        }
        return sizes;
    }
}
