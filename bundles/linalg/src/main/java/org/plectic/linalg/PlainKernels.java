package org.plectic.linalg;

/** Row kernels in plain Java. All arrays of a loop share one index, which lets the JIT compiler vectorize it. */
final class PlainKernels implements RowKernels {
    static final PlainKernels INSTANCE = new PlainKernels();

    private PlainKernels() {}

    @Override
    public double dot(double[] x, double[] y, int from, int to) {
        double even = 0;
        double odd = 0;
        int j = from;
        for (; j + 1 < to; j += 2) {
            even += x[j] * y[j];
            odd += x[j + 1] * y[j + 1];
        }
        return j < to ? even + odd + x[j] * y[j] : even + odd;
    }

    @Override
    public void axpy(double a, double[] x, double[] y, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] += a * x[j];
        }
    }

    @Override
    public void rotate(double c, double s, double[] x, double[] y, int from, int to) {
        for (int j = from; j < to; j++) {
            double p = x[j];
            double q = y[j];
            x[j] = c * p + s * q;
            y[j] = c * q - s * p;
        }
    }

    @Override
    public void reflect(double tau, double v1, double v2, double[][] rows, int first, int from, int to) {
        double[] x = rows[first];
        double[] y = rows[first + 1];
        double[] z = rows[first + 2];
        for (int j = from; j < to; j++) {
            double p = x[j];
            double q = y[j];
            double r = z[j];
            double sum = tau * (p + v1 * q + v2 * r);
            x[j] = p - sum;
            y[j] = q - v1 * sum;
            z[j] = r - v2 * sum;
        }
    }

    @Override
    public void addDots(double[][] y, double[][] a, double[][] x, Span rows, Span columns) {
        int i = rows.from();
        for (; i + 1 < rows.to(); i += 2) {
            addDotsOfTwoRows(y, a, x, i, columns.from(), columns.to());
        }
        if (i < rows.to()) {
            y[0][i] += dot(a[i], x[0], columns.from(), columns.to());
            y[1][i] += dot(a[i], x[1], columns.from(), columns.to());
        }
    }

    private static void addDotsOfTwoRows(double[][] y, double[][] a, double[][] x, int i, int from, int to) {
        double[] a0 = a[i];
        double[] a1 = a[i + 1];
        double[] u = x[0];
        double[] v = x[1];
        double u0 = 0;
        double u1 = 0;
        double v0 = 0;
        double v1 = 0;
        for (int j = from; j < to; j++) {
            u0 += a0[j] * u[j];
            v0 += a0[j] * v[j];
            u1 += a1[j] * u[j];
            v1 += a1[j] * v[j];
        }
        y[0][i] += u0;
        y[1][i] += v0;
        y[0][i + 1] += u1;
        y[1][i + 1] += v1;
    }

    @Override
    public void addProduct(double[][] c, double[][] a, double[][] b, Span rows, Span inner, Span columns) {
        for (int i = rows.from(); i < rows.to(); i++) {
            int p = inner.from();
            for (; p + 3 < inner.to(); p += 4) {
                addFourRows(c[i], a[i], b, p, columns.from(), columns.to());
            }
            for (; p < inner.to(); p++) {
                axpy(a[i][p], b[p], c[i], columns.from(), columns.to());
            }
        }
    }

    private static void addFourRows(double[] c, double[] a, double[][] b, int p, int from, int to) {
        double a0 = a[p];
        double a1 = a[p + 1];
        double a2 = a[p + 2];
        double a3 = a[p + 3];
        double[] b0 = b[p];
        double[] b1 = b[p + 1];
        double[] b2 = b[p + 2];
        double[] b3 = b[p + 3];
        for (int j = from; j < to; j++) {
            c[j] += a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
        }
    }
}
