package org.plectic.linalg.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;

/** Builds a {@link Mat} from numbers or from blocks. Meant for static import. */
public final class Mats {
    private Mats() {}

    /** The identity. */
    public static Mat eye(int order) {
        return Cells.own(Dense.identity(order));
    }

    /** The zero matrix. */
    public static Mat zeros(int rows, int columns) {
        return Cells.own(Dense.zeros(rows, columns));
    }

    /** The square matrix with this diagonal. */
    public static Mat diag(double... entries) {
        return Cells.own(Dense.diagonal(entries));
    }

    /** The complex square matrix with this diagonal. */
    public static Mat diag(List<Complex> entries) {
        var matrix = new ZMatrixRMaj(entries.size(), entries.size());
        for (int i = 0; i < entries.size(); i++) {
            matrix.set(i, i, entries.get(i).re(), entries.get(i).im());
        }
        return Cells.own(matrix);
    }

    /** A column vector. */
    public static Mat column(double... entries) {
        return Cells.own(DMatrixRMaj.wrap(entries.length, 1, entries.clone()));
    }

    /** The real matrix whose entries a function gives. */
    public static Mat filled(int rows, int columns, Entries entries) {
        var matrix = new DMatrixRMaj(rows, columns);
        for (int i = 0, at = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.data[at++] = entries.at(i, j);
            }
        }
        return Cells.own(matrix);
    }

    /** The matrix with these real and imaginary parts. */
    public static Mat complex(Mat re, Mat im) {
        return Cells.joined(re, im);
    }

    /** [A B …]. */
    public static Mat beside(Mat... blocks) {
        return joined(blocks, Blocks::beside);
    }

    /** [A; B; …]. */
    public static Mat stacked(Mat... blocks) {
        return joined(blocks, Blocks::stacked);
    }

    /** [A B; C D]. */
    public static Mat blocks(Mat a, Mat b, Mat c, Mat d) {
        return stacked(beside(a, b), beside(c, d));
    }

    /** The blocks along a diagonal. They need not be square. */
    public static Mat blockDiagonal(Mat... blocks) {
        return joined(blocks, Blocks::blockDiagonal);
    }

    private static Mat joined(Mat[] blocks, Function<DMatrixRMaj[], DMatrixRMaj> join) {
        boolean complex = Arrays.stream(blocks).anyMatch(Mat::isComplex);
        var cells = new DMatrixRMaj[blocks.length];
        Arrays.setAll(cells, k -> (complex ? blocks[k].asComplex() : blocks[k]).cells());
        return new Mat(join.apply(cells), complex);
    }

    /** The entries of a matrix, by position. */
    @FunctionalInterface
    public interface Entries {
        /** The entry in this row and column. */
        double at(int row, int column);
    }
}
