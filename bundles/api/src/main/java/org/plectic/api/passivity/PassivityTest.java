package org.plectic.api.passivity;

import org.plectic.api.Check;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;

/**
 * Whether a model's transfer function is passive, and in which bands it is not. The model may be standard or descriptor,
 * in continuous or discrete time. An unstable model is not passive; a mode that cannot be reached or seen does not count.
 */
public final class PassivityTest implements Problem<PassivityVerdict> {
    private final StateSpace model;
    private final PassivityKind kind;

    private PassivityTest(StateSpace model, PassivityKind kind) {
        this.model = model;
        this.kind = kind;
    }

    /**
     * The test of this model.
     *
     * @throws InvalidInputException if it lacks inputs or outputs, or is to be positive real and is not square
     */
    public static PassivityTest of(StateSpace model, PassivityKind kind) {
        if (model.inputs() == 0 || model.outputs() == 0) {
            throw new InvalidInputException("Passivity needs a model with inputs and outputs.");
        }
        if (kind == PassivityKind.POSITIVE_REAL && model.inputs() != model.outputs()) {
            throw new InvalidInputException("A positive-real model has as many outputs as inputs, and this one's D is "
                    + model.d().shape() + ". The bounded-real test takes any shape.");
        }
        return new PassivityTest(model, kind);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    /** The inequality. */
    public PassivityKind kind() {
        return kind;
    }

    /** The bands must follow each other along the model's axis, and each must hold its worst frequency. */
    @Override
    public Check check(PassivityVerdict verdict) {
        double reached = 0;
        for (Violation violation : verdict.violations()) {
            Band band = violation.band();
            if (band.from() < reached || band.to() > model.time().highestFrequency()) {
                return Check.failed("the bands overlap or leave the frequency axis");
            }
            if (!(violation.amount() > 0 && band.contains(violation.frequency()))) {
                return Check.failed("a band has no frequency at which the model is not passive");
            }
            reached = band.to();
        }
        return Check.passed();
    }
}
