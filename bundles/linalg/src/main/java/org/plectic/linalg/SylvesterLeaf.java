package org.plectic.linalg;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.TriangularSylvester.Range;
import org.plectic.linalg.TriangularSylvester.Term;

/** Back substitution in a small block of a {@link TriangularSylvester} equation, from its last entry to its first. */
final class SylvesterLeaf {
    static final int LARGEST = 16;

    private final List<Term> terms;
    private final Range rows;
    private final Range columns;
    private final Side first;
    private final Side second;
    private final double[] system = new double[20];

    SylvesterLeaf(List<Term> terms, Range rows, Range columns) {
        this.terms = terms;
        this.rows = rows;
        this.columns = columns;
        first = new Side(terms.get(0), rows, columns);
        second = new Side(terms.get(1), rows, columns);
    }

    void solveInPlace(DMatrixRMaj matrix) {
        var x = Blocks.block(matrix, rows.from(), rows.to(), columns.from(), columns.to());
        int[] columnStarts = blockStarts(columns, false);
        int[] rowStarts = blockStarts(rows, true);
        for (int bottom = rows.size(); bottom > 0; bottom = rowStarts[bottom]) {
            int top = rowStarts[bottom];
            first.subtractSolvedRows(x.data, top, bottom);
            second.subtractSolvedRows(x.data, top, bottom);
            for (int end = columns.size(); end > 0; end = columnStarts[end]) {
                solveEntry(x.data, top, bottom - top, columnStarts[end], end - columnStarts[end]);
            }
        }
        Blocks.setBlock(matrix, rows.from(), columns.from(), x);
    }

    /** For each position, where the diagonal block that ends just before it starts. */
    private int[] blockStarts(Range range, boolean left) {
        var starts = new int[range.size() + 1];
        for (int end = 1; end < starts.length; end++) {
            boolean pair = end > 1 && TriangularSylvester.splitsBlock(terms, left, range.from() + end - 1);
            starts[end] = pair ? end - 2 : end - 1;
        }
        return starts;
    }

    /** The block of X at (i, j), of at most 2×2 entries, from its Kronecker system. */
    private void solveEntry(double[] x, int i, int height, int j, int width) {
        int n = columns.size();
        first.gatherSolvedColumns(x, i, height, j, width);
        second.gatherSolvedColumns(x, i, height, j, width);
        int size = height * width;
        int at = 0;
        for (int r = i; r < i + height; r++) {
            for (int c = j; c < j + width; c++) {
                double rest = x[r * n + c];
                for (int k = i; k < i + height; k++) {
                    double a1 = first.a(r, k);
                    double a2 = second.a(r, k);
                    rest -= a1 * first.y[k * n + c] + a2 * second.y[k * n + c];
                    for (int l = j; l < j + width; l++) {
                        system[at++] = a1 * first.b[c * n + l] + a2 * second.b[c * n + l];
                    }
                }
                system[at++] = rest;
            }
        }
        TinySystems.solveInPlace(system, size);
        for (int r = 0, unknown = 1; r < height; r++) {
            for (int c = 0; c < width; c++, unknown++) {
                x[(i + r) * n + j + c] = system[unknown * (size + 1) - 1];
            }
        }
        first.addSolvedEntry(x, i, height, j, width);
        second.addSolvedEntry(x, i, height, j, width);
    }

    /** One term wAXBᵀ, with Y = XBᵀ as far as X is known. */
    private static final class Side {
        final double[] b;
        final double[] y;
        private final double[] a;
        private final double weight;
        private final boolean hasLeft;
        private final boolean hasRight;
        private final int m;
        private final int n;

        Side(Term term, Range rows, Range columns) {
            m = rows.size();
            n = columns.size();
            a = diagonalBlock(term.left(), rows);
            b = diagonalBlock(term.right(), columns);
            y = new double[m * n];
            weight = term.weight();
            hasLeft = term.left() != null;
            hasRight = term.right() != null;
        }

        double a(int row, int column) {
            return weight * a[row * m + column];
        }

        void subtractSolvedRows(double[] x, int top, int bottom) {
            for (int r = top; hasLeft && r < bottom; r++) {
                for (int k = bottom; k < m; k++) {
                    if (a(r, k) != 0) {
                        Products.addMultiple(-a(r, k), y, k * n, x, r * n, n);
                    }
                }
            }
        }

        void gatherSolvedColumns(double[] x, int i, int height, int j, int width) {
            int next = j + width;
            for (int r = i; hasRight && r < i + height; r++) {
                for (int c = j; c < next; c++) {
                    y[r * n + c] = Products.dot(x, r * n + next, b, c * n + next, n - next);
                }
            }
        }

        void addSolvedEntry(double[] x, int i, int height, int j, int width) {
            for (int r = i; r < i + height; r++) {
                for (int c = j; c < j + width; c++) {
                    y[r * n + c] +=
                            x[r * n + j] * b[c * n + j] + (width == 2 ? x[r * n + j + 1] * b[c * n + j + 1] : 0);
                }
            }
        }

        private static double[] diagonalBlock(@Nullable DMatrixRMaj matrix, Range range) {
            var block = matrix == null
                    ? Dense.identity(range.size())
                    : Blocks.block(matrix, range.from(), range.to(), range.from(), range.to());
            return block.data;
        }
    }
}
