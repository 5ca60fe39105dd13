package org.plectic.hamiltonian.pencil;

import org.plectic.hamiltonian.periodic.Givens;
import org.plectic.hamiltonian.periodic.RotatedMatrix;

/** The elimination that all generalized symplectic URV decompositions share. They differ in their two sides. */
final class UrvSweeps {
    private UrvSweeps() {}

    /**
     * Takes T to upper triangular form, but for a subdiagonal in its trailing half. The columns and rows of a margin at
     * each end are in order already.
     *
     * <p>Each rotation brings one in the mirrored place. That is harmless, since a sweep crosses the centre: the mirrored
     * entries are either both still full, or both zero.
     */
    static void reduce(RotatedMatrix t, Side rows, Side columns, int margin, Runnable checkpoint) {
        int order = t.rows();
        for (int k = margin; k < order / 2; k++) {
            checkpoint.run();
            clearColumn(t, k, rows);
            clearRow(t, order - 1 - k, columns);
        }
    }

    private static void clearColumn(RotatedMatrix t, int column, Side rows) {
        int order = t.rows();
        for (int row = order - 1 - column; row > column; row--) {
            Givens g = t.eliminateByRows(row, column, order);
            if (!g.isIdentity()) {
                t.rotateRows(rows.follow(g), column, order);
            }
        }
    }

    private static void clearRow(RotatedMatrix t, int row, Side columns) {
        for (int column = t.rows() - row; column < row - 1; column++) {
            Givens g = t.eliminateByColumns(row, column, 0);
            if (!g.isIdentity()) {
                t.rotateColumns(columns.follow(g), 0, row + 1);
            }
        }
    }
}
