package org.plectic.riccati;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.Dense;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.SymmetricEigen;
import org.plectic.linalg.View;

/**
 * The matrices of a Riccati equation, dense. They are never changed.
 *
 * @param e null for the identity
 * @param s null for 0
 */
record Coefficients(
        DMatrixRMaj a,
        @Nullable DMatrixRMaj e,
        DMatrixRMaj b,
        DMatrixRMaj q,
        DMatrixRMaj r,
        @Nullable DMatrixRMaj s,
        boolean discrete) {

    /** A given G is factored, so that the methods know only B and R. */
    static Coefficients of(RiccatiEquation equation) {
        DMatrixRMaj a = equation.a().dense();
        DMatrixRMaj e = equation.e().map(Matrix::dense).orElse(null);
        DMatrixRMaj q = equation.c()
                .map(c -> Dense.gram(c.dense()))
                .orElseGet(() -> equation.q().dense());
        if (equation.g().isPresent()) {
            return withG(a, e, equation.g().get().dense(), q, equation.isDiscrete());
        }
        DMatrixRMaj s = equation.s().map(Matrix::dense).orElse(null);
        return new Coefficients(
                a, e, equation.b().orElseThrow().dense(), q, equation.r().dense(), s, equation.isDiscrete());
    }

    /** G gets a unit diagonal first, so that its rank does not depend on the units of the states. */
    private static Coefficients withG(
            DMatrixRMaj a, @Nullable DMatrixRMaj e, DMatrixRMaj g, DMatrixRMaj q, boolean discrete) {
        int n = g.numRows;
        var units = new double[n];
        var inverses = new double[n];
        for (int i = 0; i < n; i++) {
            double size = g.get(i, i) != 0 ? Math.abs(g.get(i, i)) : Norms.maxAbs(Blocks.rows(g, i, i + 1));
            units[i] = size == 0 ? 0 : Scaling.powerOfTwo(Math.sqrt(size));
            inverses[i] = size == 0 ? 0 : 1 / units[i];
        }
        var eigen = SymmetricEigen.of(Dense.scaled(inverses, g, inverses));
        double rounding = 2 * Dense.EPSILON * Norms.length(eigen.values());
        int[] kept = IntStream.range(0, n)
                .filter(j -> Math.abs(eigen.values()[j]) > rounding)
                .toArray();
        double[] roots = Arrays.stream(kept)
                .mapToDouble(j -> Math.sqrt(Math.abs(eigen.values()[j])))
                .toArray();
        double[] signs = Arrays.stream(kept)
                .mapToDouble(j -> Math.signum(eigen.values()[j]))
                .toArray();
        DMatrixRMaj b = Dense.scaled(units, Blocks.selectColumns(eigen.vectors(), kept), roots);
        return new Coefficients(a, e, b, q, Dense.diagonal(signs), null, discrete);
    }

    int order() {
        return a.numRows;
    }

    int inputs() {
        return b.numCols;
    }

    Coefficients withQ(DMatrixRMaj other) {
        return new Coefficients(a, e, b, other, r, s, discrete);
    }

    DMatrixRMaj eOrIdentity() {
        return e == null ? Dense.identity(order()) : e;
    }

    DMatrixRMaj sOrZero() {
        return s == null ? Dense.zeros(order(), inputs()) : s;
    }

    /** ME. */
    DMatrixRMaj timesE(DMatrixRMaj m) {
        return e == null ? m : Dense.times(m, e);
    }

    /** A − BK. */
    DMatrixRMaj closedLoop(DMatrixRMaj k) {
        DMatrixRMaj loop = a.copy();
        Dense.gemm(-1, View.of(b), View.of(k), 1, View.of(loop));
        return loop;
    }

    /** How far a pole lies beyond the stability boundary: negative if it is stable. */
    double excess(Complex pole) {
        return discrete ? pole.abs() - 1 : pole.re();
    }

    /** The point of the stability boundary that is nearest to a pole. */
    Complex projection(Complex pole) {
        return discrete ? Complex.polar(1, pole.arg()) : Complex.imaginary(pole.im());
    }

    /** The boundary's name, for messages. */
    String boundary() {
        return discrete ? "unit circle" : "imaginary axis";
    }

    /** The size by which the rounding errors in the eigenvalues of λE − M are measured. */
    double spectralScale(DMatrixRMaj m) {
        double norm = Norms.frobenius(m) / (e == null ? 1 : Norms.maxAbs(e));
        return discrete ? Math.max(1, norm) : norm;
    }

    /** The eigenvalues of λE − M. */
    List<Complex> eigenvalues(DMatrixRMaj m) {
        return e == null ? RealSchur.eigenvaluesOf(m) : GeneralizedSchur.eigenvaluesOf(m, e);
    }

    /** zE − M. */
    ZMatrixRMaj pencilAt(Complex z, DMatrixRMaj m) {
        DMatrixRMaj mass = eOrIdentity();
        return ComplexDense.complex(Dense.combination(z.re(), mass, -1, m), Dense.scaled(z.im(), mass));
    }

    /** The N for which the Lyapunov operator of the closed loop, applied to N, cancels the constant. */
    DMatrixRMaj solveLoop(DMatrixRMaj k, DMatrixRMaj constant, SolveContext context) {
        var equation = LyapunovEquation.of(Matrix.of(Dense.transpose(closedLoop(k))), Matrix.of(constant))
                .withDiscreteTime(discrete);
        try {
            return context.solveQuietly(e == null ? equation : equation.withE(Matrix.of(Dense.transpose(e))))
                    .x()
                    .dense();
        } catch (NoSolutionException singular) {
            throw new NotConvergedException("The Lyapunov equation of the closed loop is singular.");
        }
    }
}
