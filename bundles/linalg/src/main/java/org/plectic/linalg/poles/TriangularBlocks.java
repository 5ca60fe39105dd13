package org.plectic.linalg.poles;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.StrongComponents;

/**
 * The orders of rows and of columns that make a matrix or a pencil block upper triangular, with irreducible blocks. The
 * sections of a cascade are such blocks, and so are the modes of a modal model. No arithmetic is done.
 */
public final class TriangularBlocks {
    private final int[][] columns;
    private final int[] rowOfColumn;

    private TriangularBlocks(int[][] columns, int[] rowOfColumn) {
        this.columns = columns;
        this.rowOfColumn = rowOfColumn;
    }

    /** Of a square matrix, whose rows and columns get the same order. */
    public static TriangularBlocks of(Matrix a) {
        return of(Square.of(a), null);
    }

    /** Of the square pencil sE − A, in whatever order its equations stand. E may be singular. */
    public static TriangularBlocks of(Matrix a, Matrix e) {
        return of(Square.of(a), Square.of(e));
    }

    static TriangularBlocks of(Square a, @Nullable Square e) {
        if (e != null) {
            Pattern both = a.pattern().union(e.pattern());
            int[] matched = Matching.rowOfEachColumn(both);
            return new TriangularBlocks(components(both.withRows(matched)), matched);
        }
        var natural = new int[a.order()];
        Arrays.setAll(natural, i -> i);
        return new TriangularBlocks(
                a.isPlainlyIrreducible() ? new int[][] {natural} : components(a.pattern()), natural);
    }

    private static int[][] components(Pattern graph) {
        return StrongComponents.of(graph.start(), graph.column()).members();
    }

    /** How many blocks there are. */
    public int count() {
        return columns.length;
    }

    /** The rows of a block. */
    public int[] rows(int block) {
        int[] rows = columns(block);
        Arrays.setAll(rows, k -> rowOfColumn[rows[k]]);
        return rows;
    }

    /** The columns of a block, ascending. */
    public int[] columns(int block) {
        return columns[block].clone();
    }

    /** The rows of all blocks, one block after another. */
    public int[] rowOrder() {
        return Arrays.stream(columnOrder()).map(column -> rowOfColumn[column]).toArray();
    }

    /** The columns of all blocks, one block after another. */
    public int[] columnOrder() {
        return Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray();
    }
}
