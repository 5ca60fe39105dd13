package org.plectic.reduction;

import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;

import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Lu;

/** The map s = (z − 1)/(z + 1), which keeps both Gramians and the L∞ norm. */
final class Bilinear {
    private Bilinear() {}

    static Realization toContinuous(Realization discrete) {
        return map(discrete, 1);
    }

    static Realization toDiscrete(Realization continuous) {
        return map(continuous, -1);
    }

    private static Realization map(Realization model, int sign) {
        Lu lu = Lu.of(shifted(scaled(sign, model.a()), 1));
        DMatrixRMaj b = lu.solve(model.b());
        return new Realization(
                lu.solve(shifted(model.a(), -sign)),
                scaled(Math.sqrt(2), b),
                scaled(Math.sqrt(2), lu.solveRight(model.c())),
                combination(1, model.d(), -sign, times(model.c(), b)));
    }
}
