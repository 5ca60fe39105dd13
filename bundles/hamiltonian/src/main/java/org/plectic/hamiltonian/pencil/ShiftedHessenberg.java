package org.plectic.hamiltonian.pencil;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** The matrices H − λT of a real or complex Hessenberg-triangular pencil, at values where they are nearly singular. */
final class ShiftedHessenberg {
    private static final double RESCALING_LIMIT = 1e100;

    private final int order;
    private final double normOfT;
    private final double normOfH;

    /** Row by row, with real and imaginary parts in turn. */
    private final double[] t;

    private final double[] h;
    private final double[][] work;

    ShiftedHessenberg(Matrix triangular, Matrix hessenberg) {
        order = triangular.rows();
        normOfT = triangular.norm();
        normOfH = hessenberg.norm();
        t = triangular.complex().data;
        h = hessenberg.complex().data;
        work = new double[order][2 * order];
    }

    /** The size against which eigenvalues near this one differ. */
    double scaleAt(Complex value) {
        return normOfH / normOfT + value.abs();
    }

    /** ‖(H − λT)x‖ over the sizes of its terms. */
    double residual(Complex value, Mat x) {
        shift(value);
        double[] entries = x.toComplex().data;
        double[] product = new double[order];
        Arrays.setAll(product, i -> dot(work[i], entries, Math.max(0, i - 1)).abs());
        return Norms.length(product) / x.norm() / size(value);
    }

    /** A multiple of (H − λT)⁻¹b for a random b, by elimination with partial pivoting. */
    Mat solveRandom(Complex value, SplittableRandom random) {
        shift(value);
        double leastPivot = Rounding.EPSILON * Rounding.EPSILON * size(value);
        for (int k = 0; k < order; k++) {
            if (k + 1 < order && entry(k + 1, k).abs() > entry(k, k).abs()) {
                Collections.swap(Arrays.asList(work), k, k + 1);
            }
            if (entry(k, k).abs() < leastPivot) {
                work[k][2 * k] = Rounding.EPSILON * size(value);
            }
            if (k + 1 < order) {
                subtract(entry(k + 1, k).dividedBy(entry(k, k)), work[k], work[k + 1], k + 1);
            }
        }
        // The lower factor would only turn one random right side into another.
        var x = new ZMatrixRMaj(order, 1);
        double weight = size(value);
        for (int i = order - 1; i >= 0; i--) {
            Complex b = Complex.real(weight * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1));
            Complex entry = b.minus(dot(work[i], x.data, i + 1)).dividedBy(entry(i, i));
            x.set(i, 0, entry.re(), entry.im());
            double growth = entry.abs();
            if (growth > RESCALING_LIMIT) {
                Arrays.setAll(x.data, k -> x.data[k] / growth);
                weight /= growth;
            }
        }
        return Mat.of(x);
    }

    private double size(Complex value) {
        double size = normOfH + value.abs() * normOfT;
        return size == 0 ? 1 : size;
    }

    private void shift(Complex value) {
        double re = value.re();
        double im = value.im();
        for (int i = 0; i < order; i++) {
            double[] row = work[i];
            int offset = 2 * order * i;
            for (int k = 2 * Math.max(0, i - 1); k < row.length; k += 2) {
                row[k] = h[offset + k] - re * t[offset + k] + im * t[offset + k + 1];
                row[k + 1] = h[offset + k + 1] - re * t[offset + k + 1] - im * t[offset + k];
            }
        }
    }

    private Complex entry(int row, int column) {
        return new Complex(work[row][2 * column], work[row][2 * column + 1]);
    }

    private static void subtract(Complex factor, double[] source, double[] target, int from) {
        for (int k = 2 * from; k < source.length; k += 2) {
            target[k] -= factor.re() * source[k] - factor.im() * source[k + 1];
            target[k + 1] -= factor.re() * source[k + 1] + factor.im() * source[k];
        }
    }

    private static Complex dot(double[] row, double[] x, int from) {
        double re = 0;
        double im = 0;
        for (int k = 2 * from; k < row.length; k += 2) {
            re += row[k] * x[k] - row[k + 1] * x[k + 1];
            im += row[k] * x[k + 1] + row[k + 1] * x[k];
        }
        return new Complex(re, im);
    }
}
