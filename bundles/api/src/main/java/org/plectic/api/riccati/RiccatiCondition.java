package org.plectic.api.riccati;

import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.matrix.Require;

/**
 * The condition number of a solved Riccati equation: by what factor small relative changes of its matrices can grow in
 * X, in the spectral norm. The answer is an estimate from above, and infinite where a closed-loop pole lies on the
 * stability boundary.
 */
public final class RiccatiCondition implements Problem<Double> {
    private final RiccatiEquation equation;
    private final RiccatiSolution solution;

    private RiccatiCondition(RiccatiEquation equation, RiccatiSolution solution) {
        this.equation = equation;
        this.solution = solution;
    }

    /** The condition of an equation at its solution. */
    public static RiccatiCondition of(RiccatiEquation equation, RiccatiSolution solution) {
        Require.shape("K", solution.k(), equation.inputs(), equation.order(), "like the transpose of B");
        return new RiccatiCondition(equation, solution);
    }

    /** The equation. */
    public RiccatiEquation equation() {
        return equation;
    }

    /** Its solution. */
    public RiccatiSolution solution() {
        return solution;
    }

    @Override
    public String title() {
        return "condition of a Riccati equation";
    }

    @Override
    public Check check(Double condition) {
        return Check.that(condition >= 0, "the condition number is negative or NaN");
    }
}
