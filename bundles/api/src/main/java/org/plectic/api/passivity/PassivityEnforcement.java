package org.plectic.api.passivity;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;

/** A passive model near a stable one, with the same poles. For an unstable model there is no solution. */
public final class PassivityEnforcement implements Problem<PassiveModel> {
    private final PassivityTest test;

    private PassivityEnforcement(PassivityTest test) {
        this.test = test;
    }

    /** The repair of a model that may fail this test. */
    public static PassivityEnforcement of(PassivityTest test) {
        return new PassivityEnforcement(test);
    }

    /** The model. */
    public StateSpace model() {
        return test.model();
    }

    /** The inequality. */
    public PassivityKind kind() {
        return test.kind();
    }

    /** The repaired model must have the same signals and time base, and the change a size. */
    @Override
    public Check check(PassiveModel result) {
        StateSpace repaired = result.model();
        return Check.that(
                        repaired.inputs() == model().inputs()
                                && repaired.outputs() == model().outputs()
                                && repaired.time().equals(model().time()),
                        "the repaired model has other inputs, outputs or another time base")
                .and(Check.that(result.change() >= 0, "the change has no size"));
    }
}
