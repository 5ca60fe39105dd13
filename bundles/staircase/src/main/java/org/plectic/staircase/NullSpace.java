package org.plectic.staircase;

import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.selectColumns;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Svd;

/**
 * An orthogonal basis whose last columns span the null space of a matrix.
 *
 * @param values the singular values that belong to the first columns; none if the null space is known without error
 */
record NullSpace(DMatrixRMaj basis, double[] values) {
    /** For a null space of known dimension. Columns that are exactly zero give it by a permutation. */
    static NullSpace of(DMatrixRMaj x, int dimension) {
        int n = x.numCols;
        double[] sizes = Sizes.ofColumns(x);
        if (Arrays.stream(sizes).filter(size -> size == 0).count() == dimension) {
            int[] order = IntStream.concat(
                            IntStream.range(0, n).filter(j -> sizes[j] != 0),
                            IntStream.range(0, n).filter(j -> sizes[j] == 0))
                    .toArray();
            return new NullSpace(selectColumns(identity(n), order), new double[0]);
        }
        Svd svd = Svd.full(x);
        return new NullSpace(svd.v(), Arrays.copyOf(svd.values(), n - dimension));
    }

    /** How much the product of these rows with the null space changes for each unit of error in the matrix. */
    double turning(DMatrixRMaj rows) {
        return Sizes.typical(scaleColumns(times(rows, columns(basis, 0, values.length)), reciprocals(values)));
    }
}
