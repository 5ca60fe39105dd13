package org.plectic.hamiltonian.pencil;

import org.plectic.hamiltonian.periodic.Givens;
import org.plectic.hamiltonian.periodic.RotatedMatrix;
import org.plectic.linalg.Reflection;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;

/**
 * The upper triangular F·QᵀNQ of a real skew-symmetric N of order 2n, while Q is rotated.
 *
 * <p>Only the wedge between the diagonal and the antidiagonal is kept, so the skew symmetry cannot be lost.
 */
final class SkewForm implements Side {
    private final RotatedMatrix wedge;
    private final int half;

    private SkewForm(RotatedMatrix wedge) {
        this.wedge = wedge;
        half = wedge.rows();
    }

    /**
     * Reaches the form by reflections of the coordinates between a margin at each end, which is in order already.
     *
     * @param skew the rows of QᵀNQ, which are overwritten
     * @param basis the rows of Qᵀ, which follow
     */
    static SkewForm reduce(double[][] skew, double[][] basis, int margin, Runnable checkpoint) {
        int order = skew.length;
        var all = new Span(0, order);
        RowKernels kernels = RowKernels.forWork(4.0 * order * order * order);
        for (int k = margin; k < order / 2 - 1; k++) {
            checkpoint.run();
            var reflection = Reflection.ontoLast(skew[k], k + 1, order - k);
            reflection.applyToColumns(skew, new Span(k, order), kernels);
            reflection.applyToRows(skew, new Span(k, order - k), kernels);
            reflection.applyToRows(basis, all, kernels);
        }
        var wedge = new double[order / 2][order];
        for (int i = 0; i < order / 2; i++) {
            System.arraycopy(skew[order - 1 - i], i, wedge[i], i, order - 1 - 2 * i);
        }
        return new SkewForm(RotatedMatrix.owning(wedge, order));
    }

    /** The same form, to be rotated separately. */
    SkewForm copy() {
        return new SkewForm(RotatedMatrix.owning(wedge.toMatrix().toRows(), 2 * half));
    }

    @Override
    public Givens follow(Givens g) {
        int j = g.at();
        if (j == half - 1) {
            wedge.rotateColumns(g, 0, j);
            return Givens.identity(j);
        }
        if (j < half) {
            wedge.rotateColumns(g, 0, j + 2);
            Givens mirror = wedge.eliminateByRows(j + 1, j, 2 * half - 2 - j).mirrored(2 * half);
            wedge.rotateColumns(mirror, 0, j);
            return mirror;
        }
        Givens ofRows = g.mirrored(2 * half);
        int row = ofRows.at();
        wedge.rotateColumns(g, 0, row);
        wedge.rotateRows(ofRows, row, j);
        return wedge.eliminateByColumns(row + 1, row, 0);
    }

    /** The leading triangle, of order n. */
    RotatedMatrix triangle() {
        return wedge.block(0, half);
    }
}
