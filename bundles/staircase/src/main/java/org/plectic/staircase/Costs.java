package org.plectic.staircase;

import org.plectic.api.Fit;

/** What the solvers of this bundle, which are all dense, cost. */
final class Costs {
    private static final int MATRICES_HELD = 24;

    private Costs() {}

    static Fit dense(double order, double flopsPerCube) {
        return Fit.at(flopsPerCube * order * order * order).needing(MATRICES_HELD * order * order);
    }
}
