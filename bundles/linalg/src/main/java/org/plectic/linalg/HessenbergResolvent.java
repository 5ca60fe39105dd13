package org.plectic.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;

/**
 * The LU factors of sT − H for an upper Hessenberg H and an upper triangular T, at one s after another. Vectors are
 * rows, with real and imaginary parts apart, so that every inner loop runs along arrays under one index.
 */
final class HessenbergResolvent {
    private final int order;
    private final double[][] h;
    private final double @Nullable [][] t;
    private final double[][] re;
    private final double[][] im;
    private final Complex[] multipliers;
    private final boolean[] swapped;

    /** Without T it is the identity. */
    HessenbergResolvent(DMatrixRMaj h, @Nullable DMatrixRMaj t) {
        this.order = h.numRows;
        this.h = Blocks.toRows(h);
        this.t = t == null ? null : Blocks.toRows(t);
        re = new double[order][order];
        im = new double[order][order];
        multipliers = new Complex[order];
        swapped = new boolean[order];
    }

    /** Eliminates the subdiagonal, with partial pivoting. */
    void factor(Complex s) {
        for (int i = 0; i < order; i++) {
            formRow(i, s);
            if (i > 0) {
                eliminate(i - 1);
            }
        }
    }

    /** Overwrites the row y with y(sT − H)⁻¹. */
    void solve(double[] yRe, double[] yIm) {
        for (int k = 0; k < order; k++) {
            if (yRe[k] != 0 || yIm[k] != 0) {
                Complex y = new Complex(yRe[k], yIm[k]).dividedBy(new Complex(re[k][k], im[k][k]));
                subtractMultiple(y, re[k], im[k], yRe, yIm, k + 1);
                yRe[k] = y.re();
                yIm[k] = y.im();
            }
        }
        for (int k = order - 2; k >= 0; k--) {
            Complex m = multipliers[k];
            yRe[k] -= m.re() * yRe[k + 1] - m.im() * yIm[k + 1];
            yIm[k] -= m.re() * yIm[k + 1] + m.im() * yRe[k + 1];
            if (swapped[k]) {
                swap(yRe, k);
                swap(yIm, k);
            }
        }
    }

    /** The row yT. */
    double[] timesT(double[] y) {
        if (t == null) {
            return y;
        }
        var product = new double[order];
        for (int k = 0; k < order; k++) {
            PlainKernels.INSTANCE.axpy(y[k], t[k], product, k, order);
        }
        return product;
    }

    private void formRow(int i, Complex s) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        double[] source = h[i];
        int from = Math.max(0, i - 1);
        Arrays.fill(rowIm, from, order, 0);
        for (int j = from; j < order; j++) {
            rowRe[j] = -source[j];
        }
        if (t == null) {
            rowRe[i] += s.re();
            rowIm[i] = s.im();
        } else {
            PlainKernels.INSTANCE.axpy(s.re(), t[i], rowRe, i, order);
            PlainKernels.INSTANCE.axpy(s.im(), t[i], rowIm, i, order);
        }
    }

    private void eliminate(int k) {
        swapped[k] = Math.abs(re[k + 1][k]) > Math.abs(re[k][k]) + Math.abs(im[k][k]);
        if (re[k + 1][k] == 0) {
            multipliers[k] = Complex.ZERO;
            return;
        }
        if (swapped[k]) {
            swapRows(re, k);
            swapRows(im, k);
        }
        multipliers[k] = new Complex(re[k + 1][k], im[k + 1][k]).dividedBy(new Complex(re[k][k], im[k][k]));
        subtractMultiple(multipliers[k], re[k], im[k], re[k + 1], im[k + 1], k + 1);
    }

    private static void subtractMultiple(Complex a, double[] xRe, double[] xIm, double[] yRe, double[] yIm, int from) {
        double aRe = a.re();
        double aIm = a.im();
        for (int j = from; j < yRe.length; j++) {
            double p = xRe[j];
            double q = xIm[j];
            yRe[j] -= aRe * p - aIm * q;
            yIm[j] -= aRe * q + aIm * p;
        }
    }

    private static void swap(double[] y, int k) {
        double first = y[k];
        y[k] = y[k + 1];
        y[k + 1] = first;
    }

    private static void swapRows(double[][] rows, int k) {
        double[] first = rows[k];
        rows[k] = rows[k + 1];
        rows[k + 1] = first;
    }
}
