package org.plectic.hamiltonian.product;

import java.util.List;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;

/**
 * One sweep of the periodic QR algorithm, with a chain of small bulges of two shifts each.
 *
 * <p>A reflection of three columns is a strided loop. So the rows that the whole chain has passed move to a transposed
 * copy for the rest of the sweep, where it has unit stride.
 */
final class BulgeChase {
    private static final int SPACING = 3;
    private static final int TILE = 8;
    /** With fewer bulges, transposing costs more than it saves. */
    private static final int FEWEST_TO_TRANSPOSE = 2;

    private final ProductPair pair;
    private final RowKernels kernels;
    private double[][] aColumns = {};
    private double[][] bColumns = {};
    private int top;
    private int settled;
    private int end;
    private double tau;
    private double v1;
    private double v2;

    BulgeChase(ProductPair pair) {
        this.pair = pair;
        kernels = pair.kernels;
    }

    /** Sweeps over the unreduced block from lo to hi, of order 3 or more. */
    void sweep(int lo, int hi, List<Shifts> shifts) {
        Span reach = pair.reach(lo, hi);
        top = reach.from();
        settled = top;
        end = reach.to();
        int length = SPACING * (shifts.size() - 1);
        for (int head = lo; head < hi + length; head++) {
            while (shifts.size() >= FEWEST_TO_TRANSPOSE && settled + TILE <= Math.max(lo, head - length)) {
                settleRows();
            }
            for (int i = 0, k = head; i < shifts.size() && k >= lo; i++, k -= SPACING) {
                if (k == lo) {
                    introduce(lo, shifts.get(i));
                    step(k, hi);
                } else if (k < hi) {
                    clearBelow(pair.a, k, k - 1);
                    step(k, hi);
                }
            }
        }
        for (int from = top; from < settled; from += TILE) {
            fromColumns(aColumns, pair.a, from);
            fromColumns(bColumns, pair.b, from);
        }
    }

    /** Finds the reflection for the first column of (AB − σ₁)(AB − σ₂). */
    private void introduce(int lo, Shifts shifts) {
        double p11 = pair.product(lo, lo, lo);
        double p21 = pair.product(lo + 1, lo, lo);
        double gap = p11 - shifts.first();
        reflectionOf(
                gap * (p11 - shifts.second()) + shifts.im() * shifts.im() + pair.product(lo, lo + 1, lo) * p21,
                p21 * (gap + (pair.product(lo + 1, lo + 1, lo) - shifts.second())),
                p21 * pair.product(lo + 2, lo + 1, lo));
    }

    /** Applies the current reflection as Q, and answers it with the Z that clears B's column k. */
    private void step(int k, int hi) {
        apply(pair.a, k, pair.b, bColumns, pair.qt, k, Math.min(k + 2, hi));
        clearBelow(pair.b, k, k);
        apply(pair.b, k + 1, pair.a, aColumns, pair.zt, k, Math.min(k + 3, hi));
    }

    private void clearBelow(double[][] matrix, int k, int column) {
        matrix[k][column] = reflectionOf(matrix[k][column], matrix[k + 1][column], matrix[k + 2][column]);
        matrix[k + 1][column] = 0;
        matrix[k + 2][column] = 0;
    }

    /** Makes current the reflection that takes (x, y, z) to a multiple of the first unit vector, and returns that. */
    private double reflectionOf(double x, double y, double z) {
        if (y == 0 && z == 0) {
            tau = 0;
            return x;
        }
        double squares = x * x + y * y + z * z;
        if (squares < 1e-290) {
            return reflectionOf(x * 0x1p400, y * 0x1p400, z * 0x1p400) * 0x1p-400;
        }
        double beta = Math.copySign(Math.sqrt(squares), x);
        double pivot = x + beta;
        tau = pivot / beta;
        v1 = y / pivot;
        v2 = z / pivot;
        return -beta;
    }

    private void apply(
            double[][] byRows,
            int from,
            double[][] byColumns,
            double[][] columns,
            double[][] vectors,
            int k,
            int last) {
        if (tau == 0) {
            return;
        }
        reflectColumns(byColumns, k, last);
        kernels.reflect(tau, v1, v2, byRows, k, from, from + RowKernels.padded(end - from));
        if (settled > top) {
            kernels.reflect(tau, v1, v2, columns, k, top, settled);
        }
        if (vectors.length > 0) {
            kernels.reflect(tau, v1, v2, vectors, k, 0, RowKernels.padded(pair.n));
        }
    }

    private void reflectColumns(double[][] matrix, int k, int last) {
        double w1 = v1;
        double w2 = v2;
        double factor = tau;
        for (int i = settled; i <= last; i++) {
            double[] row = matrix[i];
            double sum = factor * (row[k] + w1 * row[k + 1] + w2 * row[k + 2]);
            row[k] -= sum;
            row[k + 1] -= sum * w1;
            row[k + 2] -= sum * w2;
        }
    }

    private void settleRows() {
        if (aColumns.length == 0) {
            aColumns = ProductPair.zeros(pair.n);
            bColumns = ProductPair.zeros(pair.n);
        }
        toColumns(pair.a, aColumns, settled);
        toColumns(pair.b, bColumns, settled);
        settled += TILE;
    }

    private void toColumns(double[][] rows, double[][] columns, int from) {
        for (int i = from; i < from + TILE; i += 4) {
            double[] r0 = rows[i];
            double[] r1 = rows[i + 1];
            double[] r2 = rows[i + 2];
            double[] r3 = rows[i + 3];
            for (int j = from + TILE; j < end; j++) {
                double[] column = columns[j];
                column[i] = r0[j];
                column[i + 1] = r1[j];
                column[i + 2] = r2[j];
                column[i + 3] = r3[j];
            }
        }
    }

    private void fromColumns(double[][] columns, double[][] rows, int from) {
        for (int i = from; i < from + TILE; i += 4) {
            double[] r0 = rows[i];
            double[] r1 = rows[i + 1];
            double[] r2 = rows[i + 2];
            double[] r3 = rows[i + 3];
            for (int j = from + TILE; j < end; j++) {
                double[] column = columns[j];
                r0[j] = column[i];
                r1[j] = column[i + 1];
                r2[j] = column[i + 2];
                r3[j] = column[i + 3];
            }
        }
    }
}
