package org.plectic.staircase.common;

import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;

/**
 * A unitary basis whose last columns span the null space of a matrix.
 *
 * @param values the singular values that belong to the first columns; none if the null space is known without error
 */
public record NullSpace(Mat basis, double[] values) {
    /** For a null space of known dimension. The basis is a permutation if so many columns are zero. */
    public static NullSpace of(Mat x, int dimension) {
        int n = x.columns();
        int[] order = zeroColumnsLast(x);
        if (nonzeroColumns(x) == n - dimension) {
            return new NullSpace(eye(n).columns(order), new double[0]);
        }
        SvdFactors svd = x.fullSvd();
        return new NullSpace(svd.v(), Arrays.copyOf(svd.values(), n - dimension));
    }

    /** How many columns are not zero. */
    public static int nonzeroColumns(Mat x) {
        return (int) Arrays.stream(x.columnLengths()).filter(size -> size != 0).count();
    }

    /** The order that moves the zero columns to the end, and changes nothing else. */
    public static int[] zeroColumnsLast(Mat x) {
        double[] sizes = x.columnLengths();
        return IntStream.concat(
                        IntStream.range(0, sizes.length).filter(j -> sizes[j] != 0),
                        IntStream.range(0, sizes.length).filter(j -> sizes[j] == 0))
                .toArray();
    }

    /** How much the product of these rows with the null space changes for each unit of error in the matrix. */
    public double turning(Mat rows) {
        return Sizes.typical(rows.times(basis.columns(0, values.length)).scaleColumns(reciprocals(values)));
    }
}
