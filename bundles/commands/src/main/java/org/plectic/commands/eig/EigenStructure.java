package org.plectic.commands.eig;

import org.plectic.api.InvalidInputException;
import org.plectic.api.Problem;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.io.Variables;

/**
 * States the problems of the command {@code eig} for one structure. Publish it with {@code @Component(service =
 * EigenStructure.class)}.
 */
public interface EigenStructure extends Structure {
    /** Whether it answers {@code --near}, and only that. A structure may have one service of each kind. */
    default boolean isPartial() {
        return false;
    }

    /** The problem of the eigenvalues, with their vectors if the query wants them. */
    Problem<Spectrum> eigenvalues(Variables variables, EigenQuery query);

    /** The problem behind {@code --subspace}. */
    default Problem<Subspace> subspace(Variables variables, EigenQuery query) {
        throw new InvalidInputException("--subspace is not available for the structure " + name() + ".");
    }
}
