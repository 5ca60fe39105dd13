package org.plectic.api.staircase;

import org.plectic.api.Check;
import org.plectic.api.model.StateSpace;

/** The check that all parts of a model share. */
final class Signals {
    private Signals() {}

    static Check kept(StateSpace whole, StateSpace part) {
        return Check.that(
                part.inputs() == whole.inputs()
                        && part.outputs() == whole.outputs()
                        && part.time().equals(whole.time()),
                "a part has other inputs, outputs or another time base than the model");
    }
}
