package org.plectic.api.sparse;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixSparseCSC;
import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;

/**
 * The means to factorize A − sE at any real or complex shift s. Every solver of large sparse models gets its linear
 * solves this way, so a solver of this problem speeds up all of them.
 */
public final class SparseFactorization implements Problem<PencilFactorizer> {
    private static final double LARGEST_BACKWARD_ERROR = 1e-8;

    /** A ratio that is unlikely to put the probe on an eigenvalue. */
    private static final double PROBE_SHIFT = 0.3819660112501051;

    private final Matrix a;
    private final Matrix e;

    private SparseFactorization(Matrix a, Matrix e) {
        this.a = Require.square("A", Require.real("A", a));
        this.e = Require.shape("E", Require.real("E", e), a.rows(), a.rows(), "like A");
    }

    /** For the real pencil A − sE. */
    public static SparseFactorization of(Matrix a, Matrix e) {
        return new SparseFactorization(a, e);
    }

    /** For one real matrix, which is the same at every shift. */
    public static SparseFactorization of(Matrix a) {
        return of(a, Matrix.of(new DMatrixSparseCSC(a.rows(), a.rows(), 0)));
    }

    /** The matrix A. */
    public Matrix a() {
        return a;
    }

    /** The matrix E. */
    public Matrix e() {
        return e;
    }

    /** Factorizes at one real shift, and measures the backward error of a solve and of a transposed solve. */
    @Override
    public Check check(PencilFactorizer factorizer) {
        double shift = e.isZero() ? 0 : PROBE_SHIFT * a.maxAbs() / e.maxAbs();
        return factorizer
                .at(Complex.real(shift))
                .map(factors -> probe(factors, shift, false).and(probe(factors, shift, true)))
                .orElse(Check.passed());
    }

    private Check probe(SparseLu factors, double shift, boolean transposed) {
        double[] right = new SplittableRandom(1).doubles(a.rows(), 1, 2).toArray();
        double[] x = right.clone();
        if (transposed) {
            factors.solveTransposed(x, new double[x.length]);
        } else {
            factors.solve(x, new double[x.length]);
        }
        double[] ax = transposed ? a.transposeTimes(x) : a.times(x);
        double[] ex = transposed ? e.transposeTimes(x) : e.times(x);
        double residual = 0;
        double size = 0;
        for (int i = 0; i < x.length; i++) {
            residual = Math.max(residual, Math.abs(ax[i] - shift * ex[i] - right[i]));
            size = Math.max(size, Math.abs(x[i]));
        }
        return Check.residual(residual / (a.maxAbs() * size + 1), LARGEST_BACKWARD_ERROR);
    }
}
