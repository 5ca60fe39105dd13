package org.plectic.commands.eig;

import java.util.List;
import java.util.function.Function;
import org.plectic.api.command.Invocation;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;

/**
 * Does the work of the command {@code balance} for one structure. Publish it with {@code @Component(service =
 * BalanceStructure.class)}.
 */
public interface BalanceStructure extends Structure {
    /** Checks the variables, and returns the step that solves. */
    Function<Invocation, Balanced> prepare(Variables variables);

    /**
     * Matrices that equal left·original·right exactly.
     *
     * @param matrices in the order of {@link Structure#matrices()}
     * @param left the factor on the left
     * @param right the factor on the right
     * @param isolated how many pairs of eigenvalues the permutation has isolated
     */
    record Balanced(List<Matrix> matrices, Matrix left, Matrix right, int isolated) {}
}
