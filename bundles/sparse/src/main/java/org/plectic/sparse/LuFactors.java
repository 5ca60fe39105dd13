package org.plectic.sparse;

import org.plectic.api.sparse.SparseLu;

/** L·D·U of a scaled and permuted matrix, filled pivot by pivot and then only read. */
final class LuFactors implements SparseLu {
    /** Where each row or column of the given matrix went, and what it was multiplied by. */
    record Placement(int[] position, double[] scale) {}

    final Triangle lower;
    final Triangle upper;
    private final int order;
    private final boolean complex;
    private final Placement rows;
    private final Placement columns;
    private final double[] inverseRe;
    private final double[] inverseIm;
    private int pivots;
    private double smallestPivot = Double.POSITIVE_INFINITY;

    LuFactors(Placement rows, Placement columns, int expectedSize, boolean complex) {
        this.rows = rows;
        this.columns = columns;
        this.complex = complex;
        order = rows.position().length;
        lower = new Triangle(order, expectedSize, complex);
        upper = new Triangle(order, expectedSize, complex);
        inverseRe = new double[order];
        inverseIm = new double[order];
    }

    /** Ends a pivot whose row of U is already divided by it, and whose column of L is not. */
    void closePivot(int rowName, int columnName, double re, double im) {
        double squared = re * re + im * im;
        inverseRe[pivots] = im == 0 ? 1 / re : re / squared;
        inverseIm[pivots] = im == 0 ? 0 : -im / squared;
        lower.scaleOpen(inverseRe[pivots], inverseIm[pivots]);
        lower.close(rowName);
        upper.close(columnName);
        smallestPivot = Math.min(smallestPivot, Math.abs(re) + Math.abs(im));
        pivots++;
    }

    /** Whether every row found a pivot that can be divided by. */
    boolean isComplete() {
        return pivots == order && smallestPivot > 1e-150;
    }

    @Override
    public long nonzeros() {
        return (long) lower.size() + upper.size() + order;
    }

    @Override
    public double smallestPivot() {
        return smallestPivot;
    }

    @Override
    public void solve(double[] re, double[] im) {
        substitute(re, im, rows, lower, upper, columns);
    }

    @Override
    public void solveTransposed(double[] re, double[] im) {
        substitute(re, im, columns, upper, lower, rows);
    }

    private void substitute(double[] re, double[] im, Placement in, Triangle down, Triangle up, Placement out) {
        if (complex) {
            substituteComplex(re, im, in, down, up, out);
        } else {
            substituteReal(re, in, down, up, out);
            substituteReal(im, in, down, up, out);
        }
    }

    private void substituteReal(double[] b, Placement in, Triangle down, Triangle up, Placement out) {
        if (isZero(b)) {
            return;
        }
        double[] x = new double[order];
        for (int i = 0; i < order; i++) {
            x[in.position()[i]] = b[i] * in.scale()[i];
        }
        down.forward(x);
        double[] y = new double[order];
        for (int k = 0; k < order; k++) {
            y[up.pivotName(k)] = x[down.pivotName(k)] * inverseRe[k];
        }
        up.backward(y);
        for (int i = 0; i < order; i++) {
            b[i] = y[out.position()[i]] * out.scale()[i];
        }
    }

    private void substituteComplex(double[] re, double[] im, Placement in, Triangle down, Triangle up, Placement out) {
        double[] x = new double[2 * order];
        for (int i = 0; i < order; i++) {
            x[2 * in.position()[i]] = re[i] * in.scale()[i];
            x[2 * in.position()[i] + 1] = im[i] * in.scale()[i];
        }
        down.forwardComplex(x);
        double[] y = new double[2 * order];
        for (int k = 0; k < order; k++) {
            int from = 2 * down.pivotName(k);
            y[2 * up.pivotName(k)] = x[from] * inverseRe[k] - x[from + 1] * inverseIm[k];
            y[2 * up.pivotName(k) + 1] = x[from] * inverseIm[k] + x[from + 1] * inverseRe[k];
        }
        up.backwardComplex(y);
        for (int i = 0; i < order; i++) {
            re[i] = y[2 * out.position()[i]] * out.scale()[i];
            im[i] = y[2 * out.position()[i] + 1] * out.scale()[i];
        }
    }

    private static boolean isZero(double[] b) {
        for (double value : b) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
