package org.plectic.riccati;

import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.DeflatingSubspace;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;

/**
 * Takes X from the stable deflating subspace of the extended pencil, which the registry finds with its structure kept.
 *
 * <p>The pencil is the even form of the skew-Hamiltonian/Hamiltonian one, for the state, the costate and the input.
 */
@Component
@Published(
        id = "riccati.pencil",
        solves = RiccatiEquation.class,
        summary =
                "The stable subspace of the extended skew-Hamiltonian/Hamiltonian pencil, which inverts neither R nor E.",
        reference = "Sima, 2016",
        cost = "O(n³)",
        limits = "Continuous time only.")
public final class StructuredPencilSubspace implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return problem.isDiscrete()
                ? Fit.decline("it needs the even pencil of a continuous equation")
                : Driver.fit(problem, Fit::fallback, 4000, 320);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context).solve((equation, scaling) -> solution(equation, context));
    }

    private static DMatrixRMaj solution(Coefficients equation, SolveContext context) {
        int n = equation.a().numRows;
        DMatrixRMaj basis;
        try {
            basis = context.solveQuietly(DeflatingSubspace.stable(pencil(equation)))
                    .basis()
                    .dense();
        } catch (NoSolutionException none) {
            // A maximal solution may still exist, which another method can find.
            throw new NotConvergedException(String.valueOf(none.getMessage()));
        }
        if (basis.numCols != n) {
            throw new NotConvergedException("R or E is so nearly singular that eigenvalues went to infinity.");
        }
        return StableSubspace.solution(Blocks.rows(basis, 0, 2 * n), equation.e());
    }

    /** λ[0 −Eᵀ 0; E 0 0; 0 0 0] − [Q Aᵀ S; A 0 B; Sᵀ Bᵀ R]. */
    private static EvenPencil pencil(Coefficients equation) {
        int n = equation.a().numRows;
        int m = equation.b().numCols;
        DMatrixRMaj zero = Dense.zeros(n, n);
        DMatrixRMaj e = Objects.requireNonNullElse(equation.e(), Dense.identity(n));
        DMatrixRMaj inputs = Blocks.stacked(Objects.requireNonNullElse(equation.s(), Dense.zeros(n, m)), equation.b());
        DMatrixRMaj states = Blocks.twoByTwo(equation.q(), Dense.transpose(equation.a()), equation.a(), zero);
        DMatrixRMaj skew = Blocks.twoByTwo(zero, Dense.negated(Dense.transpose(e)), e, zero);
        return EvenPencil.of(
                Matrix.of(Blocks.blockDiagonal(skew, Dense.zeros(m, m))),
                Matrix.of(Blocks.twoByTwo(states, inputs, Dense.transpose(inputs), equation.r())));
    }
}
