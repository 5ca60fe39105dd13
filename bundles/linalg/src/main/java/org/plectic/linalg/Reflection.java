package org.plectic.linalg;

/** A Householder reflection P = I − τvvᵀ that acts on a range of indices. It is its own transpose and inverse. */
public final class Reflection {
    private final double[] v;
    private final int from;
    private final int to;
    private final double tau;
    private final double image;

    private Reflection(double[] v, int from, int to, double tau, double image) {
        this.v = v;
        this.from = from;
        this.to = to;
        this.tau = tau;
        this.image = image;
    }

    /** Returns the reflection that takes x[from..to − 1] to a multiple of its first unit vector. x is not changed. */
    public static Reflection ontoFirst(double[] x, int from, int to) {
        return onto(from, x, from, to);
    }

    /** Returns the reflection that takes x[from..to − 1] to a multiple of its last unit vector. x is not changed. */
    public static Reflection ontoLast(double[] x, int from, int to) {
        return onto(to - 1, x, from, to);
    }

    /** Returns the reflection that clears a column below row {@code from}, down to row to − 1. */
    public static Reflection clearingColumn(double[][] a, int column, int from, int to) {
        double[] x = new double[to];
        for (int i = from; i < to; i++) {
            x[i] = a[i][column];
        }
        return ontoFirst(x, from, to);
    }

    private static Reflection onto(int pivot, double[] x, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = i == pivot ? largest : Math.max(largest, Math.abs(x[i]));
        }
        double[] v = new double[to];
        if (largest == 0) {
            return new Reflection(v, from, to, 0, x[pivot]);
        }
        int exponent = Math.getExponent(Math.max(largest, Math.abs(x[pivot])));
        double unit = Math.scalb(1.0, -exponent);
        double squares = 0;
        for (int i = from; i < to; i++) {
            v[i] = x[i] * unit;
            squares += v[i] * v[i];
        }
        double alpha = v[pivot];
        double beta = -Math.copySign(Math.sqrt(squares), alpha);
        double scale = 1 / (alpha - beta);
        for (int i = from; i < to; i++) {
            v[i] *= scale;
        }
        v[pivot] = 1;
        return new Reflection(v, from, to, (beta - alpha) / beta, beta / unit);
    }

    /** Returns the one entry that is left of the vector that defined this reflection. */
    public double image() {
        return image;
    }

    /** Replaces A by PA, in the given columns. */
    public void applyToRows(double[][] a, Span columns, RowKernels kernels) {
        if (tau == 0 || columns.size() == 0) {
            return;
        }
        double[] w = new double[columns.to()];
        for (int i = from; i < to; i++) {
            kernels.axpy(v[i], a[i], w, columns.from(), columns.to());
        }
        for (int i = from; i < to; i++) {
            kernels.axpy(-tau * v[i], w, a[i], columns.from(), columns.to());
        }
    }

    /** Replaces A by AP, in the given rows. */
    public void applyToColumns(double[][] a, Span rows, RowKernels kernels) {
        if (tau == 0) {
            return;
        }
        for (int i = rows.from(); i < rows.to(); i++) {
            kernels.axpy(-tau * kernels.dot(a[i], v, from, to), v, a[i], from, to);
        }
    }
}
