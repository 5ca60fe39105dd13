package org.plectic.api.staircase;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.model.StateSpace;

/**
 * The transfer function of a descriptor model of any index, on any time base, as a standard model plus a polynomial:
 * G(s) = Gₚ(s) + sP₁ + s²P₂ + …. A standard model is its own proper part. For a singular pencil there is no solution.
 */
public final class PolynomialSplit implements Problem<PolynomialParts> {
    private final StateSpace model;
    private final double tolerance;

    private PolynomialSplit(StateSpace model, double tolerance) {
        this.model = model;
        this.tolerance = Tolerances.require(tolerance);
    }

    /** The parts of this model, which needs neither inputs nor outputs. */
    public static PolynomialSplit of(StateSpace model) {
        return new PolynomialSplit(model, Tolerances.AUTOMATIC);
    }

    /** This problem, in which a singular value is zero up to this fraction of its scaled matrix's norm. */
    public PolynomialSplit withTolerance(double newTolerance) {
        return new PolynomialSplit(model, newTolerance);
    }

    /** The model. */
    public StateSpace model() {
        return model;
    }

    /** The rank tolerance; 0 leaves it to the solver. */
    public double tolerance() {
        return tolerance;
    }

    /** The parts must fit the model's signals, and the orders each other. */
    @Override
    public Check check(PolynomialParts parts) {
        return Signals.kept(model, parts.proper())
                .and(Signals.kept(model, parts.polynomial()))
                .and(Check.that(!parts.proper().isDescriptor(), "the proper part has an E"))
                .and(Check.that(parts.proper().states() + parts.index() <= model.states(), "there are too many poles"))
                .and(Check.that(parts.isProper() || parts.degree() < parts.index(), "the degree exceeds the index"));
    }
}
