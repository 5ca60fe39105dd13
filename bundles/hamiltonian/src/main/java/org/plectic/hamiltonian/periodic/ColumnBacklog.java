package org.plectic.hamiltonian.periodic;

/** Column rotations that a range of rows has yet to receive. */
final class ColumnBacklog {
    private static final int CAPACITY = 96;

    private final double[][] re;
    private final double[][] im;
    private Givens[] rotations = {};
    private int count;
    private int firstRow;
    private int endRow;

    /** Takes the parts of the matrix; {@code im} has no rows if it is real. */
    ColumnBacklog(double[][] re, double[][] im) {
        this.re = re;
        this.im = im;
    }

    /** Notes a rotation that the rows from..to − 1 are owed. */
    void add(Givens g, int from, int to) {
        if (from >= to) {
            return;
        }
        if (rotations.length == 0) {
            rotations = new Givens[CAPACITY];
        }
        if (from != firstRow || to != endRow || count == CAPACITY) {
            apply();
            firstRow = from;
            endRow = to;
        }
        rotations[count++] = g;
    }

    /** Applies all that is owed. */
    void apply() {
        if (count == 0) {
            return;
        }
        int row = firstRow;
        for (; row + 6 <= endRow; row += 6) {
            applyToSixRows(row);
        }
        for (int k = 0; k < count; k++) {
            applyNow(rotations[k], row, endRow);
        }
        count = 0;
    }

    /** Along one row each rotation waits for the one before, so several rows go side by side. */
    private void applyToSixRows(int row) {
        if (im.length > 0) {
            for (int k = 0; k < count; k++) {
                applyNow(rotations[k], row, row + 6);
            }
            return;
        }
        double[] r0 = re[row];
        double[] r1 = re[row + 1];
        double[] r2 = re[row + 2];
        double[] r3 = re[row + 3];
        double[] r4 = re[row + 4];
        double[] r5 = re[row + 5];
        for (int k = 0; k < count; k++) {
            int j = rotations[k].at();
            double c = rotations[k].c();
            double s = rotations[k].sRe();
            rotate(r0, j, c, s);
            rotate(r1, j, c, s);
            rotate(r2, j, c, s);
            rotate(r3, j, c, s);
            rotate(r4, j, c, s);
            rotate(r5, j, c, s);
        }
    }

    /** Applies a rotation to rows that are owed nothing. */
    void applyNow(Givens g, int from, int to) {
        int j = g.at();
        double c = g.c();
        double s = g.sRe();
        if (im.length == 0) {
            for (int i = from; i < to; i++) {
                rotate(re[i], j, c, s);
            }
            return;
        }
        double t = g.sIm();
        for (int i = from; i < to; i++) {
            double[] rowRe = re[i];
            double[] rowIm = im[i];
            double p = rowRe[j];
            double q = rowIm[j];
            double u = rowRe[j + 1];
            double v = rowIm[j + 1];
            rowRe[j] = c * p + s * u + t * v;
            rowIm[j] = c * q + s * v - t * u;
            rowRe[j + 1] = c * u - s * p + t * q;
            rowIm[j + 1] = c * v - s * q - t * p;
        }
    }

    private static void rotate(double[] row, int j, double c, double s) {
        double x = row[j];
        double y = row[j + 1];
        row[j] = c * x + s * y;
        row[j + 1] = c * y - s * x;
    }
}
