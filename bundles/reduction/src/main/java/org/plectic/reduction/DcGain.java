package org.plectic.reduction;

import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.SparseFactorization;
import org.plectic.linalg.Dense;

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
        try {
            return Optional.of(Realization.of(model).at(point(model))).filter(Dense::isFinite);
        } catch (NoSolutionException pole) {
            return Optional.empty();
        }
    }
}
