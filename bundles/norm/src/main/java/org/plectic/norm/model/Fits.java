package org.plectic.norm.model;

import org.plectic.api.Fit;
import org.plectic.api.model.StateSpace;

/** What the dense solvers accept, and at what cost. */
public final class Fits {
    /** In units of n³: the Schur form of A with its eigenvectors. */
    private static final double DECOMPOSITION = 60;

    /** In units of n³: one Hamiltonian eigenvalue problem of order 2n. */
    private static final double LEVEL_TEST = 200;

    /** The same work on a pencil takes this much longer. */
    private static final double PENCIL = 4;

    private Fits() {}

    /** For a method that decomposes A, and tests so many levels. */
    public static Fit withLevelTests(StateSpace model, double tests) {
        double n = model.states();
        double width = n + Math.max(model.inputs(), model.outputs());
        double cost = (DECOMPOSITION + tests * LEVEL_TEST) * (n + 4) * (n + 4) * width;
        return ordinary(model, cost, 40 * n * width);
    }

    /** For a method that decomposes each block of A, and does so much other work. */
    public static Fit byBlocks(StateSpace model, double otherWork) {
        double cubes = Math.pow(model.states(), 3);
        double squares = Math.pow(model.states(), 2);
        if (model.a().isSparse() && !model.isDescriptor()) {
            cubes = 0;
            squares = 0;
            for (int[] group : DecoupledGroups.of(model.a())) {
                cubes += Math.pow(group.length, 3);
                squares += Math.pow(group.length, 2);
            }
        }
        return ordinary(model, DECOMPOSITION * cubes + otherWork, (model.isDescriptor() ? 24 : 12) * squares);
    }

    /** For a method that leaves the work to others. */
    public static Fit ordinary(StateSpace model, double cost, double doubles) {
        return model.isFractional()
                ? Fit.decline("it takes only derivatives of order 1")
                : Fit.at(model.isDescriptor() ? PENCIL * cost : cost).needing(doubles);
    }
}
