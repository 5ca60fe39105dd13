package org.plectic.linalg;

/**
 * The plane rotation G = [c s; −s c].
 *
 * <p>Rotating rows i and k, and then columns i and k, is the similarity G·A·Gᵀ.
 *
 * @param c the cosine
 * @param s the sine
 */
public record Rotation(double c, double s) {
    private static final Rotation IDENTITY = new Rotation(1, 0);

    /** Returns the rotation that takes (a, b) to (r, 0), where r has the sign of a. It is the identity if b is 0. */
    public static Rotation zeroing(double a, double b) {
        if (b == 0) {
            return IDENTITY;
        }
        double squares = a * a + b * b;
        if (squares > 1e-290 && squares < 1e290) {
            double r = Math.copySign(Math.sqrt(squares), a);
            return new Rotation(a / r, b / r);
        }
        double largest = Math.max(Math.abs(a), Math.abs(b));
        double x = a / largest;
        double y = b / largest;
        double r = Math.copySign(Math.sqrt(x * x + y * y), a);
        return new Rotation(x / r, y / r);
    }

    /** Returns the inverse. */
    public Rotation transposed() {
        return new Rotation(c, -s);
    }

    /** Replaces rows i and k by c·(row i) + s·(row k) and c·(row k) − s·(row i), in the columns from..to − 1. */
    public void applyToRows(double[][] a, int i, int k, int from, int to) {
        PlainKernels.INSTANCE.rotate(c, s, a[i], a[k], from, to);
    }

    /** Combines columns i and k as {@link #applyToRows} does rows, in the rows from..to − 1. */
    public void applyToColumns(double[][] a, int i, int k, int from, int to) {
        for (int r = from; r < to; r++) {
            double[] row = a[r];
            double p = row[i];
            double q = row[k];
            row[i] = c * p + s * q;
            row[k] = c * q - s * p;
        }
    }
}
