package org.plectic.reduction;

import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.SparseFactorization;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.StrongComponents;

/** The response at frequency 0, from a model's own matrices. */
final class DcGain {
    private DcGain() {}

    /** The value of s or z at frequency 0. */
    static double point(StateSpace model) {
        return model.isDiscrete() ? 1 : 0;
    }

    /** Empty if the model has a pole there. */
    static Optional<DMatrixRMaj> of(StateSpace model, SolveContext context) {
        if (model.a().isLargeSparse()) {
            return context.solve(SparseFactorization.of(model.a(), model.eOrIdentity()))
                    .at(Complex.real(point(model)))
                    .map(lu -> minus(
                            model.d().dense(),
                            times(model.c().dense(), lu.solve(model.b()).dense())));
        }
        DMatrixRMaj shifted = Dense.shifted(model.a().dense(), -point(model));
        return solveByBlocks(shifted, model.b().dense())
                .map(x -> minus(model.d().dense(), times(model.c().dense(), x)))
                .filter(Dense::isFinite);
    }

    /** Factors only the irreducible blocks, which in a modal model are tiny. */
    private static Optional<DMatrixRMaj> solveByBlocks(DMatrixRMaj a, DMatrixRMaj b) {
        int[][] blocks = StrongComponents.of(a).members();
        DMatrixRMaj x = b.createLike();
        for (int k = blocks.length - 1; k >= 0; k--) {
            int[] block = blocks[k];
            Lu lu = Lu.of(Blocks.select(a, block, block));
            if (lu.isSingular()) {
                return Optional.empty();
            }
            DMatrixRMaj known = Dense.sparseTimes(Blocks.selectRows(a, block), x);
            DMatrixRMaj part = lu.solve(minus(Blocks.selectRows(b, block), known));
            for (int i = 0; i < block.length; i++) {
                Blocks.setBlock(x, block[i], 0, Blocks.rows(part, i, i + 1));
            }
        }
        return Optional.of(x);
    }
}
