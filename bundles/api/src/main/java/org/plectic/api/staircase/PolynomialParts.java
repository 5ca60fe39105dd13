package org.plectic.api.staircase;

import java.util.List;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/**
 * The answer to a {@link PolynomialSplit}.
 *
 * @param proper a standard model with a state for each finite pole, hidden ones included; its D is the constant term
 * @param finitePart the same function before E is inverted: a descriptor model whose E is nonsingular
 * @param coefficients P₁, P₂, … up to the last that is not zero; what rounding can explain counts as zero
 * @param polynomial a descriptor model of the least order for sP₁ + s²P₂ + …, whose A is the identity and whose E is
 *     strictly triangular
 * @param index the size of the pencil's largest block at infinity; 0 if E is nonsingular
 * @param decisions the rank decisions behind it, in order
 */
public record PolynomialParts(
        StateSpace proper,
        StateSpace finitePart,
        List<Matrix> coefficients,
        StateSpace polynomial,
        int index,
        List<RankDecision> decisions) {
    /** Copies the lists. */
    public PolynomialParts {
        coefficients = List.copyOf(coefficients);
        decisions = List.copyOf(decisions);
    }

    /** Whether the response stays bounded as s grows. In discrete time that means that the model is causal. */
    public boolean isProper() {
        return coefficients.isEmpty();
    }

    /** The degree of the polynomial. */
    public int degree() {
        return coefficients.size();
    }

    /** The polynomial added to another proper part, such as a reduced one. For a proper model that is the part itself. */
    public StateSpace withProperPart(StateSpace part) {
        return isProper() ? part : part.plus(polynomial);
    }
}
