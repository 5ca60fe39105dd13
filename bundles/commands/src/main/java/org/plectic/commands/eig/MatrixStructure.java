package org.plectic.commands.eig;

import java.util.List;
import java.util.function.Function;
import org.plectic.api.command.Invocation;
import org.plectic.api.hamiltonian.StructuredMatrix;
import org.plectic.api.hamiltonian.SymplecticBalancing;
import org.plectic.api.hamiltonian.SymplecticScaling;
import org.plectic.api.io.Variables;

/** What the two structures of a single matrix share. */
abstract class MatrixStructure implements EigenStructure, BalanceStructure {
    abstract StructuredMatrix matrixIn(Variables variables);

    @Override
    public Function<Invocation, Balanced> prepare(Variables variables) {
        StructuredMatrix matrix = matrixIn(variables);
        return call -> {
            SymplecticScaling scaling = call.solve(SymplecticBalancing.of(matrix));
            return new Balanced(
                    List.of(scaling.apply(matrix.matrix())), scaling.left(), scaling.right(), scaling.isolated());
        };
    }
}
