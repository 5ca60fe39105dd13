package org.plectic.norm;

import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;

/** Continuous-time models whose response runs through the same values as that of a given standard model. */
final class Substitution {
    private Substitution() {}

    /** G(1/s), for a nonsingular A. */
    static StateSpace reciprocal(StateSpace model) {
        DMatrixRMaj inverse = Lu.of(model.a().dense()).inverse();
        DMatrixRMaj b = times(inverse, model.b().dense());
        DMatrixRMaj c = model.c().dense();
        return StateSpace.of(
                inverse, b, negated(times(c, inverse)), minus(model.d().dense(), times(c, b)));
    }

    /** G(z) at z = ±(1 + s)/(1 − s); empty if A is too close to having the eigenvalue ∓1. */
    static Optional<StateSpace> bilinear(StateSpace model, int sign, double leastRcond) {
        DMatrixRMaj a = scaled(sign, model.a().dense());
        DMatrixRMaj shifted = shifted(a, 1);
        var factors = Lu.of(shifted);
        if (!(factors.rcond() * Norms.oneNorm(shifted) >= leastRcond * (1 + Norms.oneNorm(a)))) {
            return Optional.empty();
        }
        DMatrixRMaj b = factors.solve(scaled(sign, model.b().dense()));
        DMatrixRMaj c = model.c().dense();
        return Optional.of(StateSpace.of(
                factors.solve(shifted(a, -1)),
                b,
                scaled(2, factors.solveRight(c)),
                minus(model.d().dense(), times(c, b))));
    }
}
