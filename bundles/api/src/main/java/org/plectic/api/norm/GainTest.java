package org.plectic.api.norm;

import org.plectic.api.Check;
import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;

/** Whether a model's L∞ norm is below a level γ. Stability plays no part. */
public final class GainTest implements Problem<GainVerdict> {
    private final StateSpace model;
    private final double level;

    private GainTest(StateSpace model, double level) {
        this.model = model;
        this.level = level;
    }

    /** Asks whether the gain stays below a positive level at every frequency. */
    public static GainTest of(StateSpace model, double level) {
        if (!(level > 0 && Double.isFinite(level))) {
            throw new InvalidInputException("The level gamma is " + level + ", and must be positive and finite.");
        }
        return new GainTest(model, level);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    /** The level γ. */
    public double level() {
        return level;
    }

    /** The verdict must agree with the gains that are cheap to find: that at infinity, or a small model's witness. */
    @Override
    public Check check(GainVerdict verdict) {
        double highest = model.time().highestFrequency();
        if (verdict.below()) {
            return Check.that(GainBracket.at(model, highest).low() < level, "the gain reaches the level");
        }
        double witness = verdict.witness().orElseThrow();
        return witness > highest
                ? Check.failed("the witness lies above the Nyquist frequency")
                : Check.that(GainBracket.at(model, witness).high() >= level, "the witness does not reach the level");
    }
}
