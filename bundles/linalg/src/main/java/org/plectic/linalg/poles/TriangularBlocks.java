package org.plectic.linalg.poles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.StrongComponents;

/**
 * The orders of rows and of columns that make a matrix or a pencil block upper triangular, with irreducible blocks. The
 * sections of a cascade are such blocks, and so are the modes of a modal model. No arithmetic is done.
 */
public final class TriangularBlocks {
    private final int[][] columns;
    private final int[] rowOfColumn;

    private TriangularBlocks(Pattern pattern, int[] rowOfColumn) {
        this.rowOfColumn = rowOfColumn;
        Pattern graph = pattern.withRows(rowOfColumn);
        this.columns = StrongComponents.of(graph.start(), graph.column()).members();
    }

    /** Of a square matrix, whose rows and columns get the same order. */
    public static TriangularBlocks of(Matrix a) {
        return new TriangularBlocks(
                Pattern.of(List.of(a)), IntStream.range(0, a.rows()).toArray());
    }

    /** Of the square pencil sE − A, in whatever order its equations stand. E may be singular. */
    public static TriangularBlocks of(Matrix a, Matrix e) {
        Pattern both = Pattern.of(List.of(a, e));
        return new TriangularBlocks(both, Matching.rowOfEachColumn(both));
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
