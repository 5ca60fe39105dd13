package org.plectic.linalg;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Finds the order of the states in which a ladder or a companion form is upper Hessenberg as it stands. */
final class HessenbergOrder {
    private final int[] rows;
    private final int[] columns;

    private HessenbergOrder(int[] rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * Reorders the rows and columns of a block alike, so that A is upper Hessenberg and E upper triangular, and says
     * whether it could. It finds any such order that leaves no zero on the subdiagonal.
     */
    static boolean arrange(int[] rows, int[] columns, DMatrixRMaj a, @Nullable DMatrixRMaj e) {
        for (int first = 0; first < rows.length; first++) {
            var order = new HessenbergOrder(rows.clone(), columns.clone());
            order.swap(0, first);
            if (order.completes(a, e)) {
                System.arraycopy(order.rows, 0, rows, 0, rows.length);
                System.arraycopy(order.columns, 0, columns, 0, rows.length);
                return true;
            }
        }
        return false;
    }

    /** Orders the states after the first. Each must drive exactly one that has no place yet, which comes next. */
    private boolean completes(DMatrixRMaj a, @Nullable DMatrixRMaj e) {
        for (int k = 0; k + 1 < rows.length; k++) {
            int driven = 0;
            for (int i = k + 1; i < rows.length && driven < 2; i++) {
                if (e != null && e.unsafe_get(rows[i], columns[k]) != 0) {
                    return false;
                }
                if (a.unsafe_get(rows[i], columns[k]) != 0) {
                    swap(k + 1, i);
                    driven++;
                }
            }
            if (driven != 1) {
                return false;
            }
        }
        return true;
    }

    private void swap(int i, int j) {
        for (int[] order : new int[][] {rows, columns}) {
            int kept = order[i];
            order[i] = order[j];
            order[j] = kept;
        }
    }
}
