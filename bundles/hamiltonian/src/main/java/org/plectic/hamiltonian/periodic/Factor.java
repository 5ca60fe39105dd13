package org.plectic.hamiltonian.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A square matrix, or its inverse, as a factor of a formal product. The inverse is never computed, and need not exist.
 *
 * <p>A factor maps the space on its right to the one on its left. Inverting it exchanges the roles of rows and columns.
 *
 * @param matrix the matrix, which the algorithms change in place
 * @param inverted whether the product holds its inverse
 */
public record Factor(RotatedMatrix matrix, boolean inverted) {
    /** The matrix itself. */
    public static Factor of(RotatedMatrix matrix) {
        return new Factor(matrix, false);
    }

    /** The inverse of the matrix. */
    public static Factor inverseOf(RotatedMatrix matrix) {
        return new Factor(matrix, true);
    }

    /** The inverse of this factor. */
    public Factor inverse() {
        return new Factor(matrix, !inverted);
    }

    /** The factors of the inverse of a product. */
    public static List<Factor> inverse(List<Factor> product) {
        List<Factor> factors = new ArrayList<>();
        product.forEach(factor -> factors.add(0, factor.inverse()));
        return factors;
    }

    /**
     * Applies a rotation of the space on the left of a triangular factor, within the indices from..to − 1, and returns
     * the rotation of the other space that has made it triangular again.
     */
    public Givens passRightwards(Givens g, int from, int to) {
        return pass(g, !inverted, from, to);
    }

    /** Like {@link #passRightwards}, for a rotation of the space on the right. */
    public Givens passLeftwards(Givens g, int from, int to) {
        return pass(g, inverted, from, to);
    }

    private Givens pass(Givens g, boolean ofRows, int from, int to) {
        if (g.isIdentity()) {
            return g;
        }
        int j = g.at();
        if (ofRows) {
            matrix.rotateRows(g, j, to);
            return matrix.eliminateByColumns(j + 1, j, from);
        }
        matrix.rotateColumns(g, from, j + 2);
        return matrix.eliminateByRows(j + 1, j, to);
    }

    /** Rotates the space on the left of a factor whose only block below the diagonal is that of from..to − 1. */
    public void rotateLeft(Givens g, int from, int to) {
        rotate(g, !inverted, from, to);
    }

    /** Like {@link #rotateLeft}, for the space on the right. */
    public void rotateRight(Givens g, int from, int to) {
        rotate(g, inverted, from, to);
    }

    private void rotate(Givens g, boolean ofRows, int from, int to) {
        if (ofRows) {
            matrix.rotateRows(g, from, matrix.columns());
        } else {
            matrix.rotateColumns(g, 0, to);
        }
    }

    /** Makes the block of from..to − 1 triangular by rotations of the space on the left, and tells of each. */
    public void triangularize(int from, int to, Consumer<Givens> listener) {
        for (int k = 0; k < to - from - 1; k++) {
            for (int step = 0; step < to - from - 1 - k; step++) {
                Givens g = inverted
                        ? matrix.eliminateByColumns(to - 1 - k, from + step, 0)
                        : matrix.eliminateByRows(to - 1 - step, from + k, matrix.columns());
                if (!g.isIdentity()) {
                    listener.accept(g);
                }
            }
        }
    }
}
