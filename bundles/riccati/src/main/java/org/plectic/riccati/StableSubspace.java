package org.plectic.riccati;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;

/** From the stable subspace of a matrix or pencil of order 2n to X. */
final class StableSubspace {
    private StableSubspace() {}

    /** The fit of a method that asks the registry for the subspace, at so many times n³. */
    static Fit fit(RiccatiEquation problem, double work) {
        return problem.isDiscrete()
                ? Fit.decline("it needs the Hamiltonian matrix of a continuous equation")
                : Driver.fit(problem, Fit::fallback, work, 90);
    }

    /** Marks the stable eigenvalues, which must be half of them. */
    static boolean[] select(List<Complex> eigenvalues, Coefficients equation) {
        var selected = new boolean[eigenvalues.size()];
        int count = 0;
        for (int i = 0; i < selected.length; i++) {
            selected[i] = equation.excess(eigenvalues.get(i)) < 0;
            count += selected[i] ? 1 : 0;
        }
        if (2 * count != selected.length) {
            throw new NotConvergedException("Some eigenvalues lie too close to the " + equation.boundary() + ".");
        }
        return selected;
    }

    /** The X for which the first n columns of a basis span the range of [I; XE], where a null E is the identity. */
    static DMatrixRMaj solution(DMatrixRMaj basis, @Nullable DMatrixRMaj e) {
        int n = basis.numRows / 2;
        DMatrixRMaj top = Blocks.block(basis, 0, n, 0, n);
        var factors = Lu.of(e == null ? top : Dense.times(e, top));
        if (factors.isSingular()) {
            throw new NotConvergedException("The stable subspace gives no finite X.");
        }
        return Dense.symmetricPart(factors.solveRight(Blocks.block(basis, n, 2 * n, 0, n)));
    }

    /** The X of a continuous equation from the registry's stable subspace, with a preference for one solver. */
    static DMatrixRMaj fromRegistry(Coefficients equation, String solver, SolveContext context) {
        return StandardForm.solve(equation, form -> {
            var problem = InvariantSubspace.stable(HamiltonianMatrix.of(Matrix.of(form.hamiltonian())));
            try {
                return solution(context.solve(problem, solver).basis().dense(), null);
            } catch (NoSolutionException none) {
                // A maximal solution may still exist, which another method can find.
                throw new NotConvergedException(String.valueOf(none.getMessage()));
            }
        });
    }
}
