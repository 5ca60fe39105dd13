package org.plectic.reduction;

import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.sparse.SparseFactorization;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;

/** The response at frequency 0, from a model's own matrices. */
final class DcGain {
    private DcGain() {}

    /** The value of s or z at frequency 0. */
    static double point(StateSpace model) {
        return model.isDiscrete() ? 1 : 0;
    }

    /** Empty if the model has a pole there. */
    static Optional<Mat> of(StateSpace model, SolveContext context) {
        return steadyStates(model, context)
                .map(x -> Mat.of(model.d()).minus(Mat.of(model.c()).times(x)))
                .filter(Mat::isFinite);
    }

    /** (A − sE)⁻¹B. Only a large sparse model has an E here. */
    private static Optional<Mat> steadyStates(StateSpace model, SolveContext context) {
        if (model.a().isLargeSparse()) {
            return context.solve(SparseFactorization.of(model.a(), model.eOrIdentity()))
                    .at(Complex.real(point(model)))
                    .map(lu -> Mat.of(lu.solve(model.b())));
        }
        LuFactors lu = Mat.of(model.a()).shifted(-point(model)).lu();
        return lu.isSingular() ? Optional.empty() : Optional.of(lu.solve(Mat.of(model.b())));
    }
}
