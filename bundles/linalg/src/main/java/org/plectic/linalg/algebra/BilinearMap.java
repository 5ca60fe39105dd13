package org.plectic.linalg.algebra;

import java.util.Optional;
import org.plectic.api.matrix.Complex;

/**
 * The substitution z = (αs + β)/(γs + δ), which turns a transfer function in z into one in s.
 *
 * @param alpha α
 * @param beta β
 * @param gamma γ
 * @param delta δ
 */
public record BilinearMap(double alpha, double beta, double gamma, double delta) {
    /** z = (1 + s)/(1 − s), which takes the angle θ to the frequency tan(θ/2), and keeps the Gramians and the norm. */
    public static final BilinearMap TO_CONTINUOUS = new BilinearMap(1, 1, -1, 1);

    /** The inverse of {@link #TO_CONTINUOUS}. */
    public static final BilinearMap TO_DISCRETE = TO_CONTINUOUS.inverse();

    /** z = 1/s, which exchanges low and high frequencies. */
    public static final BilinearMap RECIPROCAL = new BilinearMap(0, 1, 1, 0);

    /** Checks that the map is not constant. */
    public BilinearMap {
        if (!(Math.abs(alpha * delta - beta * gamma) > 0)) {
            throw new IllegalArgumentException("A bilinear map needs αδ ≠ βγ");
        }
    }

    /** The z of an s. */
    public Complex at(Complex s) {
        return s.times(alpha).plus(Complex.real(beta)).dividedBy(s.times(gamma).plus(Complex.real(delta)));
    }

    /** The map that takes z back to s. */
    public BilinearMap inverse() {
        return new BilinearMap(delta, -beta, -gamma, alpha);
    }

    /** The map to −z. */
    public BilinearMap negated() {
        return new BilinearMap(-alpha, -beta, gamma, delta);
    }

    /** The realization of G(z(s)), for a model without a pole at α/γ. */
    public Realization applyTo(Realization model) {
        return substitute(model, denominator(model).lu());
    }

    /** As {@link #applyTo}; empty if inverting αI − γA would magnify errors in its terms beyond 1/{@code leastRcond}. */
    public Optional<Realization> applyIfConditioned(Realization model, double leastRcond) {
        Mat denominator = denominator(model);
        LuFactors factors = denominator.lu();
        double terms = Math.abs(alpha) + Math.abs(gamma) * model.a().oneNorm();
        return factors.rcond() * denominator.oneNorm() >= leastRcond * terms
                ? Optional.of(substitute(model, factors))
                : Optional.empty();
    }

    private Mat denominator(Realization model) {
        return model.a().times(-gamma).shifted(alpha);
    }

    private Realization substitute(Realization model, LuFactors m) {
        double determinant = alpha * delta - beta * gamma;
        double share = Math.sqrt(Math.abs(determinant));
        Mat b = m.solve(model.b());
        return new Realization(
                m.solve(model.a().times(delta).shifted(-beta)),
                b.times(share),
                m.solveRight(model.c()).times(Math.copySign(share, determinant)),
                model.d().plus(model.c().times(b).times(gamma)));
    }
}
