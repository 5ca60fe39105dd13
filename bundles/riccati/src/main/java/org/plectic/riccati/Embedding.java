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
import org.plectic.riccati.driver.Driver;
import org.plectic.riccati.subspace.StableSubspace;

/** Takes X from the stable subspace that the Hamiltonian bundle finds by its embedding of order 4n. */
@Component
@Published(
        id = "riccati.embedding",
        solves = RiccatiEquation.class,
        summary = "The stable subspace of the Hamiltonian matrix from the structure-preserving embedding.",
        reference = "Benner, Mehrmann and Xu, 1997",
        cost = "O(n³)",
        limits = "Continuous time only. Inverts R and E.")
public final class Embedding implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fitOfSubspace(problem, 2000);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context)
                .solve((equation, scaling) -> StableSubspace.fromRegistry(equation, "hamiltonian.embedding", context));
    }
}
