package org.plectic.lyapunov;

import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;

/** An eigenvalue α/β with β ≥ 0, and how far rounding may have moved α and β. */
record Eigenvalue(Complex alpha, double beta, double alphaError, double betaError) {
    Complex value() {
        return new Complex(alpha.re() / beta, alpha.im() / beta);
    }

    boolean isInfinite() {
        return beta <= betaError;
    }

    boolean isUndetermined() {
        return isInfinite() && size() <= alphaError;
    }

    /** Whether it lies inside the stability region by more than its error. */
    boolean isStable(boolean discrete) {
        return discrete ? alpha.abs() + alphaError < beta - betaError : !isInfinite() && alpha.re() + alphaError < 0;
    }

    /** Whether the two add up to 0, as far as rounding lets one tell. */
    boolean cancels(Eigenvalue other) {
        double re = alpha.re() * other.beta + other.alpha.re() * beta;
        double im = alpha.im() * other.beta + other.alpha.im() * beta;
        double error =
                alphaError * other.beta + other.alphaError * beta + size() * other.betaError + other.size() * betaError;
        return Math.abs(re) <= error && Math.abs(im) <= error;
    }

    /** Whether the two multiply to 1, as far as rounding lets one tell. */
    boolean inverts(Eigenvalue other) {
        double re = alpha.re() * other.alpha.re() - alpha.im() * other.alpha.im() - beta * other.beta;
        double im = alpha.re() * other.alpha.im() + alpha.im() * other.alpha.re();
        double error =
                alphaError * other.size() + other.alphaError * size() + betaError * other.beta + other.betaError * beta;
        return Math.abs(re) <= error && Math.abs(im) <= error;
    }

    private double size() {
        return Math.abs(alpha.re()) + Math.abs(alpha.im());
    }

    /** Six digits for a message, with what is only rounding left out. */
    String text() {
        if (isInfinite()) {
            return "infinity";
        }
        double re = Math.abs(alpha.re()) <= alphaError ? 0 : alpha.re();
        return Report.number(new Complex(re / beta, alpha.im() / beta));
    }
}
