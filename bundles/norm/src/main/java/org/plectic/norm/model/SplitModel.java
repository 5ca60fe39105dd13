package org.plectic.norm;

import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.linalg.Lu;

/**
 * A model in scaled coordinates, with its infinite poles split off.
 *
 * @param finite the part with the finite poles and the constant term; it keeps an E that is too ill-conditioned to invert
 * @param polynomial the rest, if the model is improper
 */
record Realization(StateSpace finite, Optional<StateSpace> polynomial) {
    /** Inverting an E with a smaller reciprocal condition number would cost digits that the answer needs. */
    private static final double LEAST_RCOND = 1e-3;

    static Realization of(StateSpace model, SolveContext context) {
        return of(model, false, context);
    }

    /** With {@code keepE}, no E is inverted, however well-conditioned. */
    static Realization of(StateSpace model, boolean keepE, SolveContext context) {
        if (!model.isDescriptor()) {
            return new Realization(scaled(model, context), Optional.empty());
        }
        PolynomialParts parts = context.solve(PolynomialSplit.of(model));
        StateSpace pencil = scaled(parts.finitePart(), context);
        boolean invert = pencil.states() == 0
                || (!keepE && Lu.of(pencil.eOrIdentity().dense()).rcond() >= LEAST_RCOND);
        return new Realization(
                invert ? scaled(parts.proper(), context) : pencil,
                parts.isProper() ? Optional.empty() : Optional.of(parts.polynomial()));
    }

    static StateSpace scaled(StateSpace model, SolveContext context) {
        return context.solve(StateScaling.of(model)).model();
    }

    /** Both parts as one model. */
    StateSpace whole() {
        return polynomial.map(finite::plus).orElse(finite);
    }
}
