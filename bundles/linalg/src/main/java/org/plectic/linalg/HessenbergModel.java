package org.plectic.linalg;

import java.util.ArrayList;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.poles.TriangularBlocks;

/**
 * A model in coordinates where A is an upper Hessenberg H, and E an upper triangular T.
 *
 * <p>Each irreducible block is reduced on its own, so that rounding feeds nothing back through a cascade. A block that
 * only needs its states reordered keeps every digit.
 *
 * @param t null for the identity
 */
record HessenbergModel(DMatrixRMaj h, @Nullable DMatrixRMaj t, DMatrixRMaj b, DMatrixRMaj c) {
    static HessenbergModel of(StateSpace model) {
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj e = model.e().map(Matrix::dense).orElse(null);
        var blocks = model.e()
                .map(mass -> TriangularBlocks.of(model.a(), mass))
                .orElseGet(() -> TriangularBlocks.of(model.a()));
        var rows = new int[a.numRows];
        var columns = new int[a.numRows];
        var unreduced = new ArrayList<Span>();
        for (int k = 0, from = 0; k < blocks.count(); k++) {
            int[] blockRows = blocks.rows(k);
            int[] blockColumns = blocks.columns(k);
            if (!HessenbergOrder.arrange(blockRows, blockColumns, a, e)) {
                unreduced.add(new Span(from, from + blockRows.length));
            }
            System.arraycopy(blockRows, 0, rows, from, blockRows.length);
            System.arraycopy(blockColumns, 0, columns, from, blockRows.length);
            from += blockRows.length;
        }
        var form = new HessenbergModel(
                Blocks.select(a, rows, columns),
                e == null ? null : Blocks.select(e, rows, columns),
                Blocks.selectRows(model.b().dense(), rows),
                Blocks.selectColumns(model.c().dense(), columns));
        unreduced.forEach(block -> form.reduce(block.from(), block.to(), model.time()));
        return form;
    }

    private void reduce(int from, int to, TimeBase time) {
        var form = HessenbergBlock.of(
                Blocks.block(h, from, to, from, to), t == null ? null : Blocks.block(t, from, to, from, to), time);
        Blocks.setBlock(h, from, from, form.h());
        changeCouplings(h, form, from, to);
        if (t != null) {
            Blocks.setBlock(t, from, from, form.t() == null ? Dense.identity(to - from) : form.t());
            changeCouplings(t, form, from, to);
        }
        change(b, from, to, 0, b.numCols, form.leftTimes());
        change(c, 0, c.numRows, from, to, form.timesRight());
    }

    private static void changeCouplings(DMatrixRMaj whole, HessenbergBlock form, int from, int to) {
        change(whole, from, to, to, whole.numCols, form.leftTimes());
        change(whole, 0, from, from, to, form.timesRight());
    }

    private static void change(
            DMatrixRMaj whole, int fromRow, int toRow, int fromColumn, int toColumn, UnaryOperator<DMatrixRMaj> map) {
        DMatrixRMaj part = Blocks.block(whole, fromRow, toRow, fromColumn, toColumn);
        if (Norms.maxAbs(part) != 0) {
            Blocks.setBlock(whole, fromRow, fromColumn, map.apply(part));
        }
    }
}
