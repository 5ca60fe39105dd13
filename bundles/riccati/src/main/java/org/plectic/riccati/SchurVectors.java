package org.plectic.riccati;

import static org.plectic.linalg.algebra.Mats.blocks;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.riccati.driver.Driver;
import org.plectic.riccati.subspace.StableSubspace;
import org.plectic.riccati.subspace.StandardForm;

/** Takes X from the ordered Schur form of the Hamiltonian matrix, or in discrete time of the symplectic one. */
@Component
@Published(
        id = "riccati.schur",
        solves = RiccatiEquation.class,
        summary = "The Schur vector method on the Hamiltonian or symplectic matrix.",
        reference = "Laub, 1979; Sima, 2005",
        cost = "200n³",
        limits = "Inverts R and E, and in discrete time A.")
public final class SchurVectors implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fit(problem, Fit::at, 600, 45);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context)
                .solve((equation, scaling) -> StandardForm.solve(equation, form -> {
                    var schur = RealSchur.of((equation.discrete() ? symplectic(form) : form.hamiltonian()).toReal());
                    context.checkpoint();
                    boolean[] stable = StableSubspace.select(schur.eigenvalues(), equation);
                    return StableSubspace.solution(
                            Mat.of(schur.reordered(stable).q()), null);
                }));
    }

    private static Mat symplectic(StandardForm form) {
        Mat inverse = StandardForm.invertible(form.a(), "A").inverse().t();
        Mat lower = inverse.times(form.q()).negated();
        return blocks(
                form.a().minus(form.g().times(lower)), form.g().times(inverse).negated(), lower, inverse);
    }
}
