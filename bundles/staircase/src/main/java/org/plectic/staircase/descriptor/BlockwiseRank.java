package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.poles.TriangularBlocks;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/** Tells whether a matrix is nonsingular from its irreducible blocks, each in units of its own. */
final class BlockwiseRank {
    private BlockwiseRank() {}

    /** If it is, the narrowest decision is recorded. If not, none is: the staircase will make its own. */
    static boolean isFull(Mat x, String subject, Ranks ranks) {
        int before = ranks.count();
        TriangularBlocks blocks = blocksOf(x);
        for (int k = 0; k < blocks.count(); k++) {
            if (!isFullInBlock(x.select(blocks.rows(k), blocks.columns(k)), subject, ranks)) {
                ranks.forgetSince(before);
                return false;
            }
        }
        ranks.keepNarrowestSince(before);
        return true;
    }

    /** The irreducible blocks of a matrix, in whatever order its rows stand. */
    static TriangularBlocks blocksOf(Mat x) {
        Matrix matrix = x.toMatrix();
        return TriangularBlocks.of(matrix, matrix);
    }

    private static boolean isFullInBlock(Mat block, String subject, Ranks ranks) {
        // Equilibration would make a full rank of a row or a column that is only rounding noise.
        double noise = EPSILON * block.maxAbs();
        if (DoubleStream.concat(Arrays.stream(Sizes.ofRows(block)), Arrays.stream(block.columnLengths()))
                .anyMatch(size -> size <= noise)) {
            return false;
        }
        double[] values =
                block.rows() == 1 ? new double[] {1} : equilibrated(block).singularValues();
        return ranks.decide(subject, values, values[0], 1) == block.rows();
    }

    private static Mat equilibrated(Mat block) {
        var units = Equilibration.of(block.toReal(), block.toReal());
        return block.scaleRows(units.left()).scaleColumns(units.right());
    }
}
