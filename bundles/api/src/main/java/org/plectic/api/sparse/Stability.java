package org.plectic.api.sparse;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;

/** Whether a model is stable, without all its poles: for a large sparse one, those would cost too much. */
public final class Stability implements Problem<StabilityVerdict> {
    private final StateSpace model;

    private Stability(StateSpace model) {
        this.model = model;
    }

    /** The stability of this model's pencil, hidden modes included. */
    public static Stability of(StateSpace model) {
        return new Stability(model);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    @Override
    public Check check(StabilityVerdict verdict) {
        return Check.that(
                verdict.unstable().stream().allMatch(pole -> model.isDiscrete() ? pole.abs() > 1 : pole.re() > 0),
                "a stable pole is listed as unstable");
    }
}
