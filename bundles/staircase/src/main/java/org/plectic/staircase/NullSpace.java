package org.plectic.staircase;

import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.selectColumns;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.times;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Svd;

/**
 * An orthogonal basis whose last columns span the null space of a matrix.
 *
 * @param values the singular values that belong to the first columns; none if the null space is known without error
 */
record NullSpace(DMatrixRMaj basis, double[] values) {
    /** For a null space of known dimension. */
    static NullSpace of(DMatrixRMaj x, int dimension) {
        return byZeros(Sizes.ofColumns(x), dimension)
                .map(permutation -> new NullSpace(permutation, new double[0]))
                .orElseGet(() -> {
                    Svd svd = Svd.full(x);
                    return new NullSpace(svd.v(), Arrays.copyOf(svd.values(), x.numCols - dimension));
                });
    }

    /** The permutation that moves the zero columns to the end, if they are as many as the null space's dimension. */
    static Optional<DMatrixRMaj> byZeros(double[] columnSizes, int dimension) {
        int n = columnSizes.length;
        int[] zero = IntStream.range(0, n).filter(j -> columnSizes[j] == 0).toArray();
        int[] order = IntStream.concat(IntStream.range(0, n).filter(j -> columnSizes[j] != 0), Arrays.stream(zero))
                .toArray();
        return zero.length == dimension ? Optional.of(selectColumns(identity(n), order)) : Optional.empty();
    }

    /** How much the product of these rows with the null space changes for each unit of error in the matrix. */
    double turning(DMatrixRMaj rows) {
        return Sizes.typical(scaleColumns(times(rows, columns(basis, 0, values.length)), reciprocals(values)));
    }
}
