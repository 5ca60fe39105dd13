package org.plectic.riccati;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.View;

/**
 * Squares the symplectic pencil λ[I G; 0 Aᵀ] − [A 0; −H I] again and again, within that form. A then vanishes and H
 * becomes X. A continuous equation gets there by a Cayley transform.
 */
@Component
@Published(
        id = "riccati.doubling",
        solves = RiccatiEquation.class,
        summary = "The structure-preserving doubling algorithm, which runs on matrix products of order n.",
        reference = "Chu, Fan, Lin and Wang, 2004; Chu, Fan and Lin, 2005",
        cost = "15n³ a step, about 8 steps",
        limits = "Inverts R and E. Fails where the cost does not see an unstable mode.")
public final class Doubling implements Solver<RiccatiEquation, RiccatiSolution> {
    private static final int MOST_STEPS = 60;

    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fit(problem, Fit::at, 200, 30);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context)
                .solve((equation, scaling) -> StandardForm.solve(
                        equation, form -> iterate(equation.discrete() ? form : cayleyTransform(form), context)));
    }

    private static DMatrixRMaj iterate(StandardForm start, SolveContext context) {
        DMatrixRMaj a = start.a();
        DMatrixRMaj g = start.g();
        DMatrixRMaj h = start.q();
        for (int step = 0; step < MOST_STEPS; step++) {
            context.checkpoint();
            var w = Lu.of(Dense.shifted(Dense.times(g, h), 1));
            DMatrixRMaj v = w.solve(a);
            DMatrixRMaj change = Dense.symmetricProduct(View.of(a).transposed(), View.of(Dense.times(h, v)));
            h = Dense.plus(h, change);
            DMatrixRMaj next = Dense.times(a, v);
            double left = Norms.frobenius(next);
            if (left * left <= Dense.EPSILON || Norms.frobenius(change) <= Dense.EPSILON * Norms.frobenius(h)) {
                return h;
            }
            g = Dense.plus(
                    g,
                    Dense.symmetricProduct(
                            View.of(Dense.times(a, w.solve(g))), View.of(a).transposed()));
            a = next;
        }
        return h;
    }

    /** The pole γ of the transform is the geometric mean of the eigenvalues' moduli, moved off those of A. */
    private static StandardForm cayleyTransform(StandardForm form) {
        int n = form.a().numRows;
        double gamma = 1.1 * Math.exp(Lu.of(form.hamiltonian()).logAbsDeterminant() / (2 * n));
        if (!(gamma > 0)) {
            gamma = Norms.frobenius(form.hamiltonian());
        }
        Lu shifted = Lu.of(Dense.shifted(form.a(), -gamma));
        for (int retry = 0; retry < 3 && shifted.rcond() < 1e-8; retry++) {
            gamma *= 1.7;
            shifted = Lu.of(Dense.shifted(form.a(), -gamma));
        }
        DMatrixRMaj reach = shifted.solve(form.g());
        DMatrixRMaj inverse = Lu.of(
                        Dense.plus(Dense.transpose(Dense.shifted(form.a(), -gamma)), Dense.times(form.q(), reach)))
                .inverse();
        DMatrixRMaj w = Dense.scaled(2 * gamma, inverse);
        return new StandardForm(
                Dense.shifted(Dense.transpose(w), 1),
                Dense.symmetricProduct(View.of(reach), View.of(w)),
                Dense.symmetricProduct(View.of(w), View.of(shifted.solveRight(form.q()))));
    }
}
