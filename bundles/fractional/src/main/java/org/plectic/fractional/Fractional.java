package org.plectic.fractional;

import java.util.function.DoubleFunction;
import org.plectic.api.Fit;
import org.plectic.api.model.StateSpace;

/** What all solvers of this bundle ask of a model. */
final class Fractional {
    private Fractional() {}

    /** Takes a fractional model at the given rank, for so many n³ operations. */
    static Fit fit(StateSpace model, double cubes, DoubleFunction<Fit> rank) {
        if (!model.isFractional()) {
            return Fit.decline("it is for fractional-order models");
        }
        double n = model.states();
        return rank.apply(cubes * n * n * n).needing(40 * Math.pow(n + model.inputs() + model.outputs(), 2));
    }

    /** The angle νπ/2 of the ray (jω)^ν, which bounds the region of stability. */
    static double angle(StateSpace model) {
        return model.time().nu() * Math.PI / 2;
    }
}
