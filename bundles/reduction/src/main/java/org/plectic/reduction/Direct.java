package org.plectic.reduction;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaleRows;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.model.SignalNames;
import org.plectic.api.model.StateSpace;
import org.plectic.api.reduction.ReducedModel;
import org.plectic.api.reduction.Reduction;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Svd;

/**
 * Brings E to diag(I, 0), eliminates the algebraic equations 0 = A₂₁x₁ + A₂₂x₂ + B₂u, and truncates what is left.
 *
 * <p>Only a nonsingular A₂₂ (case I) keeps the transfer function. The other cases depend on the coordinates, so the model
 * is not scaled.
 */
@Component
@Published(
        id = "reduction.direct",
        solves = Reduction.class,
        summary = "Balanced truncation of a descriptor model whose algebraic states are eliminated directly.",
        reference = "Perev",
        cost = "O(n³)",
        limits = "Above index 1 it changes the transfer function, warns, and has no bound.")
public final class Direct implements Solver<Reduction, ReducedModel> {
    @Override
    public Fit fit(Reduction problem) {
        double n = problem.model().states();
        return problem.match().isPresent()
                ? Fit.decline("only residualization takes a point to match")
                : Fit.onRequest(60 * n * n * n).needing(16 * n * n);
    }

    @Override
    public ReducedModel solve(Reduction problem, SolveContext context) {
        StateSpace model = problem.model();
        int n = model.states();
        Svd e = Svd.full(model.eOrIdentity().dense());
        int k = e.rank(n * EPSILON);
        Realization form = normalForm(Realization.of(model), e, k);

        DMatrixRMaj a22 = block(form.a(), k, n, k, n);
        double noise = 10 * n * EPSILON * model.a().norm();
        long rank = Arrays.stream(Svd.valuesOf(a22)).filter(s -> s > noise).count();
        if (rank == n - k) {
            return truncate(eliminated(form, k, pseudoInverse(a22, noise)).like(model), problem, context);
        }
        if (problem.error().isPresent()) {
            throw new DeclinedException("above index 1 it has no error bound, so it needs an order");
        }
        StateSpace changed;
        if (rank > 0) {
            context.warn("A₂₂ is singular, and its pseudo-inverse changes the transfer function (case II). The result "
                    + "may be far from the model; the default method keeps the response.");
            changed = eliminated(form, k, pseudoInverse(a22, noise)).like(model);
        } else {
            context.warn("A₂₂ is zero, so the algebraic states take the place of the inputs (case III). The result has "
                    + "another transfer function; the default method keeps the response.");
            changed = drivenByAlgebraicStates(form, k).like(model.withNames(SignalNames.NONE));
        }
        ReducedModel reduced = truncate(changed, problem, context);
        return ReducedModel.of(reduced.model(), reduced.order(), reduced.values());
    }

    private static ReducedModel truncate(StateSpace standard, Reduction problem, SolveContext context) {
        return new Truncation().solve(problem.withModel(standard), context);
    }

    /** The other matrices where E is diag(I, 0), with k ones. */
    private static Realization normalForm(Realization model, Svd e, int k) {
        double[] weights = IntStream.range(0, model.order())
                .mapToDouble(i -> i < k ? 1 / e.values()[i] : 1)
                .toArray();
        return new Realization(
                scaleRows(weights, transposeTimes(e.u(), times(model.a(), e.v()))),
                scaleRows(weights, transposeTimes(e.u(), model.b())),
                times(model.c(), e.v()),
                model.d());
    }

    /** With x₂ = −A₂₂⁺(A₂₁x₁ + B₂u). */
    private static Realization eliminated(Realization form, int k, DMatrixRMaj inverse) {
        return form.eliminated(k, known -> Dense.negated(times(inverse, known)));
    }

    /** With u = −B₂⁺A₂₁x₁, and x₂ as the input. */
    private static Realization drivenByAlgebraicStates(Realization form, int k) {
        int n = form.order();
        DMatrixRMaj b2 = rows(form.b(), k, n);
        DMatrixRMaj feedback =
                times(pseudoInverse(b2, n * EPSILON * Norms.frobenius(form.b())), block(form.a(), k, n, 0, k));
        Realization first = form.truncated(k);
        return new Realization(
                minus(first.a(), times(first.b(), feedback)),
                block(form.a(), 0, k, k, n),
                minus(first.c(), times(first.d(), feedback)),
                columns(form.c(), k, n));
    }

    private static DMatrixRMaj pseudoInverse(DMatrixRMaj matrix, double noise) {
        Svd svd = Svd.thin(matrix);
        double[] sigma = Arrays.stream(svd.values()).filter(s -> s > noise).toArray();
        return timesTranspose(
                scaleColumns(columns(svd.v(), 0, sigma.length), reciprocals(sigma)), columns(svd.u(), 0, sigma.length));
    }
}
