package org.plectic.balancing.realization;

import static org.plectic.linalg.Dense.congruence;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.BalancingFactors;
import org.plectic.api.balancing.BalancingKind;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Cholesky;

/**
 * The least storage of a dissipative model is the observability Gramian of its A with other outputs. Factoring it as
 * such keeps the digits that a Cholesky factorization of the Riccati solution would lose.
 */
final class Dissipation {
    private Dissipation() {}

    static Fit fit(BalancingFactors problem, BalancingKind kind) {
        return problem.kind().equals(kind) && problem.model().a().isLargeSparse()
                ? Fit.decline("it does not take a large sparse model")
                : problem.fitFor(kind);
    }

    /** Takes the rule that gives the other outputs. Applied to the dual model, it gives the other inputs. */
    static GramianFactors factors(StateSpace model, Function<StateSpace, DMatrixRMaj> outputs, SolveContext context) {
        Matrix c = Matrix.of(outputs.apply(model));
        Matrix b = Matrix.of(transpose(outputs.apply(model.dual())));
        return context.solve(Gramians.of(StateSpace.of(model.a(), b, c).withTime(model.time())));
    }

    /** The matrix W for which WᵀW is the quadratic term of the equation. Its weight must be negative definite. */
    static DMatrixRMaj loss(RiccatiEquation equation, String need, SolveContext context) {
        DMatrixRMaj weight = equation.r().dense();
        root(weight, need);
        RiccatiSolution solution;
        try {
            solution = context.solve(equation);
        } catch (NoSolutionException none) {
            throw new NoSolutionException(need + ". " + none.getMessage());
        }
        if (equation.isDiscrete()) {
            weight = plus(
                    weight,
                    congruence(equation.b().orElseThrow().dense(), solution.x().dense()));
        }
        return times(root(weight, need), solution.k().dense());
    }

    private static DMatrixRMaj root(DMatrixRMaj weight, String need) {
        return Cholesky.of(negated(weight))
                .orElseThrow(() -> new NoSolutionException(need + "."))
                .upper();
    }
}
