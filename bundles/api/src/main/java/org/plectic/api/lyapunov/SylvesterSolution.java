package org.plectic.api.lyapunov;

import org.plectic.api.matrix.Matrix;

/** The answer to a {@link SylvesterEquation}. */
public final class SylvesterSolution {
    private final Matrix x;
    private final double residual;

    private SylvesterSolution(Matrix x, double residual) {
        this.x = x;
        this.residual = residual;
    }

    /** A solution with its residual. */
    public static SylvesterSolution of(Matrix x, double residual) {
        return new SylvesterSolution(x, residual);
    }

    /** X. */
    public Matrix x() {
        return x;
    }

    /** The norm of AX + XB − C, over the sum of these terms' norms. */
    public double residual() {
        return residual;
    }
}
