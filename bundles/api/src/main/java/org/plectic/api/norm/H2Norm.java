package org.plectic.api.norm;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;

/**
 * The H2 norm of a model's transfer function: the root of the energy of its impulse response. It is infinite for an
 * unstable model, and in continuous time for one whose gain does not vanish at infinity.
 */
public final class H2Norm implements Problem<NormValue> {
    private final StateSpace model;

    private H2Norm(StateSpace model) {
        this.model = model;
    }

    /** The H2 norm of this model. */
    public static H2Norm of(StateSpace model) {
        return new H2Norm(model);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    @Override
    public String title() {
        return "H2 norm";
    }

    /** The norm of a standard model is at least that of its feedthrough alone. */
    @Override
    public Check check(NormValue norm) {
        if (model.isDescriptor() || model.d().isZero()) {
            return Check.passed();
        }
        double least = model.isDiscrete() ? model.d().norm() * (1 - 1e-12) : Double.POSITIVE_INFINITY;
        return Check.that(norm.value() >= least, "the norm is below that of D alone");
    }
}
