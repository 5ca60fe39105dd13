package org.plectic.api.poles;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/**
 * The finite eigenvalues of a model's pencil (A, E), hidden modes included, and on which side of the stability boundary
 * each lies. A pole counts as on the boundary when rounding each entry of the model could put it there.
 */
public final class Poles implements Problem<PoleMap> {
    private final StateSpace model;

    private Poles(StateSpace model) {
        this.model = model;
    }

    /** The poles of this model. */
    public static Poles of(StateSpace model) {
        return new Poles(model);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    /** A standard model has a pole for each state, and their sum is the trace of A. */
    @Override
    public Check check(PoleMap poles) {
        int n = model.states();
        if (model.isDescriptor() || n == 0) {
            return Check.that(poles.all().size() <= n, "there are more poles than states");
        }
        Matrix a = model.a();
        double unit = Math.max(a.maxAbs(), Double.MIN_NORMAL);
        Complex excess = Complex.ZERO;
        for (Complex pole : poles.all()) {
            excess = excess.plus(pole.times(1 / unit));
        }
        for (int i = 0; i < n; i++) {
            excess = excess.minus(Complex.real(a.get(i, i) / unit));
        }
        return Check.that(poles.all().size() == n, "the poles are not as many as the states")
                .and(Check.residual(excess.abs() / n, 1e-9));
    }
}
