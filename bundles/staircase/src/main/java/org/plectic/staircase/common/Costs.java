package org.plectic.staircase.common;

import java.util.function.DoubleFunction;
import org.plectic.api.Fit;

/** What the solvers of this bundle, which are all dense, cost. */
public final class Costs {
    private static final int MATRICES_HELD = 24;

    private Costs() {}

    public static Fit dense(double order, double flopsPerCube) {
        return dense(order, flopsPerCube, Fit::at);
    }

    public static Fit dense(double order, double flopsPerCube, DoubleFunction<Fit> rank) {
        return rank.apply(flopsPerCube * order * order * order).needing(MATRICES_HELD * order * order);
    }
}
