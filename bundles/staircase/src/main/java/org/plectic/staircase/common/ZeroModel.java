package org.plectic.staircase.common;

import static org.plectic.linalg.algebra.Mats.zeros;

import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Realization;

/** The model without states and without a response. */
public final class ZeroModel {
    private ZeroModel() {}

    /** With the signals and the time base of a model. */
    public static StateSpace like(StateSpace model) {
        int m = model.inputs();
        int p = model.outputs();
        return new Realization(zeros(0, 0), zeros(0, m), zeros(p, 0), zeros(p, m)).like(model);
    }
}
