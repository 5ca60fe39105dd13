package org.plectic.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plectic.api.sparse.SparseLu;
import org.plectic.sparse.LuFactors.Placement;

/** One numerical factorization of A − sE: a walk up the assembly tree that assembles and eliminates each front. */
final class FrontalElimination {
    private final PencilEntries entries;
    private final AssemblyTree tree;
    private final double[] rowScale;
    private final double[] columnScale;
    private final double shiftRe;
    private final double shiftIm;
    private final int[] rowPlace;
    private final int[] columnPlace;

    FrontalElimination(PencilEntries entries, AssemblyTree tree, double[] rowScale, double shiftRe, double shiftIm) {
        this.entries = entries;
        this.tree = tree;
        this.rowScale = rowScale;
        this.shiftRe = shiftRe;
        this.shiftIm = shiftIm;
        columnScale = entries.columnScales(rowScale, shiftRe, shiftIm);
        rowPlace = new int[entries.order];
        columnPlace = new int[entries.order];
    }

    Optional<SparseLu> run(double threshold) {
        var factors = new LuFactors(
                new Placement(tree.rowPosition, rowScale),
                new Placement(tree.columnPosition, columnScale),
                (int) tree.factorSize + entries.order,
                shiftIm != 0);
        var waiting = new ArrayList<Front>();
        for (int f = 0; f < tree.fronts(); f++) {
            List<Front> children = waiting.subList(waiting.size() - tree.childCount[f], waiting.size());
            Front front = assemble(f, children);
            children.clear();
            front.eliminate(threshold);
            front.moveTo(factors);
            if (tree.border[f].length > 0) {
                waiting.add(front);
            }
        }
        return factors.isComplete() ? Optional.of(factors) : Optional.empty();
    }

    private Front assemble(int f, List<Front> children) {
        Front front = emptyFront(f, children);
        for (int k = 0; k < front.rowName.length; k++) {
            rowPlace[front.rowName[k]] = k;
            columnPlace[front.columnName[k]] = k;
        }
        for (int t = tree.entryStart[f]; t < tree.entryStart[f + 1]; t++) {
            int p = tree.entry[t];
            int i = entries.row[p];
            int j = tree.entryColumn[p];
            double scale = rowScale[i] * columnScale[j];
            front.set(
                    rowPlace[tree.rowPosition[i]],
                    columnPlace[tree.columnPosition[j]],
                    (entries.a[p] - shiftRe * entries.e[p]) * scale,
                    -shiftIm * entries.e[p] * scale);
        }
        for (Front child : children) {
            front.absorb(child, rowPlace, columnPlace);
        }
        return front;
    }

    /** Lists the front's own unknowns, then those that its children delayed, then its border. */
    private Front emptyFront(int f, List<Front> children) {
        int own = tree.first[f + 1] - tree.first[f];
        int summed = own;
        for (Front child : children) {
            summed += child.summed - child.pivots();
        }
        int[] rows = new int[summed + tree.border[f].length];
        for (int k = 0; k < own; k++) {
            rows[k] = tree.first[f] + k;
        }
        System.arraycopy(tree.border[f], 0, rows, summed, tree.border[f].length);
        int[] columns = rows.clone();
        int next = own;
        for (Front child : children) {
            int delayed = child.summed - child.pivots();
            System.arraycopy(child.rowName, child.pivots(), rows, next, delayed);
            System.arraycopy(child.columnName, child.pivots(), columns, next, delayed);
            next += delayed;
        }
        return new Front(rows, columns, summed, shiftIm != 0);
    }
}
