package org.plectic.hamiltonian.matrix;

import static org.plectic.linalg.algebra.Mats.beside;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;

/**
 * The eigenvectors of [T C; 0 ±Tᵀ], where each eigenvalue of the block triangular T is double.
 *
 * <p>A map takes them to the eigenvectors of the caller's matrix. If that matrix has each eigenvalue only once, the map
 * annihilates one direction of each two, so there is a choice to make.
 */
final class DoubledForm {
    /** An image of this length has lost no more than a digit. */
    private static final double STRONG = 0.1;

    private static final double WEAK = 1e-3;
    private static final double CLUSTER = 1e-10;

    private final int order;
    private final List<Complex> values;
    private final BlockTriangular triangular;
    private final double norm;
    private final UnaryOperator<Mat> map;
    private final SolveContext context;

    /** The i-th of the values belongs to the diagonal block of T that holds row i, and to its counterpart in ±Tᵀ. */
    DoubledForm(
            DMatrixRMaj t,
            DMatrixRMaj c,
            int sign,
            List<Complex> values,
            UnaryOperator<Mat> map,
            SolveContext context) {
        order = t.numRows;
        this.values = values;
        this.map = map;
        this.context = context;
        // With its second half reversed, the whole is block upper triangular.
        DMatrixRMaj whole = Blocks.twoByTwo(
                t, Blocks.reverseColumns(c), Dense.zeros(order, order), Dense.scaled(sign, Blocks.antiTranspose(t)));
        norm = Norms.maxAbs(whole);
        triangular = new BlockTriangular(whole);
    }

    /** The vectors of T's eigenvalues, and then those of their second copies. */
    Mat bothOfEach() {
        return images(IntStream.range(0, 2 * order).toArray());
    }

    /** For each eigenvalue the first vector, or the second if that adds more to those that equal eigenvalues have. */
    Mat oneOfEach() {
        Mat vectors = images(IntStream.range(0, order).toArray());
        double[] lengths = vectors.columnLengths();
        int[] doubtful = IntStream.range(0, order)
                .filter(j -> lengths[j] < STRONG || earlierEquals(j).findAny().isPresent())
                .toArray();
        Mat seconds = images(Arrays.stream(doubtful).map(j -> order + j).toArray());
        var chosen = new Mat[order];
        var directions = new Mat[order];
        for (int j = 0, next = 0; j < order; j++) {
            context.checkpoint();
            chosen[j] = column(vectors, j);
            if (next < doubtful.length && doubtful[next] == j) {
                chosen[j] = better(chosen[j], column(seconds, next++), j, directions);
            }
            directions[j] = newPart(chosen[j], j, directions).normalizeColumns();
        }
        return doubtful.length == 0 ? vectors : beside(chosen);
    }

    /** Where neither is new, the eigenvalue is defective, and the longer one is the more accurate. */
    private Mat better(Mat first, Mat second, int j, Mat[] directions) {
        double gainOfFirst = newPart(first, j, directions).norm();
        double gainOfSecond = newPart(second, j, directions).norm();
        if (Math.max(gainOfFirst, gainOfSecond) < WEAK) {
            return first.norm() >= second.norm() ? first : second;
        }
        return gainOfFirst >= Math.min(STRONG, gainOfSecond) ? first : second;
    }

    private Mat newPart(Mat x, int j, Mat[] directions) {
        Mat rest = x;
        for (int i : earlierEquals(j).toArray()) {
            rest = rest.minus(directions[i].times(directions[i].h().times(rest)));
        }
        return rest;
    }

    private IntStream earlierEquals(int j) {
        return IntStream.range(0, j)
                .filter(i -> values.get(i).minus(values.get(j)).abs() <= CLUSTER * norm);
    }

    private static Mat column(Mat matrix, int j) {
        return matrix.columns(j, j + 1);
    }

    /** The images of the unit eigenvectors at these positions of the diagonal. */
    private Mat images(int[] positions) {
        var vectors = new ZMatrixRMaj(2 * order, positions.length);
        for (int j = 0; j < positions.length; j++) {
            context.checkpoint();
            double[][] y = triangular.eigenvector(reversed(positions[j]), values.get(positions[j] % order));
            for (int i = 0; i < 2 * order; i++) {
                vectors.set(reversed(i), j, y[0][i], y[1][i]);
            }
        }
        return map.apply(Mat.of(vectors).normalizeColumns());
    }

    private int reversed(int i) {
        return i < order ? i : 3 * order - 1 - i;
    }
}
