package org.plectic.riccati;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.NativeSquare;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.riccati.driver.Driver;
import org.plectic.riccati.subspace.StandardForm;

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
    private static final double LARGEST_RESOLVENT = 1e4;

    /** A relative error that one Newton step takes to rounding level. */
    private static final double ONE_STEP_AWAY = 1e-10;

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
        double tolerance = isRefinedAnyway(problem, context) ? ONE_STEP_AWAY : Rounding.EPSILON;
        return new Driver(problem, context)
                .solve((equation, scaling) -> StandardForm.solve(
                        equation,
                        form -> iterate(equation.discrete() ? form : cayleyTransform(form), tolerance, context)));
    }

    /** At these orders the rounding errors call for a Newton step, which also does the work of the last doubling. */
    private static boolean isRefinedAnyway(RiccatiEquation problem, SolveContext context) {
        return context.option(Driver.REFINE) && problem.order() > (problem.isDiscrete() ? 150 : 50);
    }

    /** With W = I + GH, a step makes A into AW⁻¹A, adds AW⁻¹GAᵀ to G, and adds AᵀHW⁻¹A to H. */
    private static Mat iterate(StandardForm start, double tolerance, SolveContext context) {
        try (var scope = new NativeSquare.Scope(start.a().rows())) {
            NativeSquare a = scope.copyOf(start.a().toReal());
            NativeSquare g = scope.copyOf(start.g().toReal());
            NativeSquare h = scope.copyOf(start.q().toReal());
            NativeSquare inverse = scope.blank();
            NativeSquare next = scope.blank();
            NativeSquare first = scope.blank();
            NativeSquare second = scope.blank();
            for (int step = 0; step < MOST_STEPS; step++) {
                context.checkpoint();
                inverse.setProduct(g, h).addIdentity().invert();
                next.setProduct(a, first.setProduct(inverse, a));
                NativeSquare change = first.setSymmetricProduct(a.transposed(), second.setProduct(h, first));
                h.add(change);
                boolean moving = change.squaredNorm() > Rounding.EPSILON * Rounding.EPSILON * h.squaredNorm();
                if (!(moving && next.squaredNorm() > tolerance)) {
                    break;
                }
                g.add(first.setSymmetricProduct(
                        second.setProduct(a, first.setSymmetricProduct(inverse, g)), a.transposed()));
                NativeSquare spent = a;
                a = next;
                next = spent;
            }
            return Mat.of(h.toMatrix()).symmetric();
        }
    }

    /** The pole γ of the transform is about twice the geometric mean of the eigenvalues' moduli, and none of A's. */
    private static StandardForm cayleyTransform(StandardForm form) {
        int n = form.a().rows();
        double gamma = 1.9 * Math.exp(form.hamiltonian().lu().logAbsDeterminant() / (2 * n));
        if (!(gamma > 0)) {
            gamma = form.hamiltonian().norm();
        }
        Mat shifted = form.a().shifted(-gamma);
        Mat resolvent = shifted.inverse();
        for (int retry = 0; retry < 3 && gamma * resolvent.maxAbs() > LARGEST_RESOLVENT; retry++) {
            gamma *= 1.7;
            shifted = form.a().shifted(-gamma);
            resolvent = shifted.inverse();
        }
        Mat reach = resolvent.times(form.g());
        Mat w = shifted.t().plus(form.q().times(reach)).inverse().times(2 * gamma);
        return new StandardForm(
                w.t().shifted(1),
                reach.times(w).symmetric(),
                w.times(form.q().times(resolvent)).symmetric());
    }
}
