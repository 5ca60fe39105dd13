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

/** Takes X from the Lagrangian subspace that the Hamiltonian bundle deflates by multishift steps. */
@Component
@Published(
        id = "riccati.multishift",
        solves = RiccatiEquation.class,
        summary = "The stable subspace of the Hamiltonian matrix from symplectic multishift steps.",
        reference = "Ammar, Benner and Mehrmann, 1993",
        cost = "O(n³)",
        limits = "Continuous time only. Inverts R and E. Meant for small orders.")
public final class Multishift implements Solver<RiccatiEquation, RiccatiSolution> {
    @Override
    public Fit fit(RiccatiEquation problem) {
        return Driver.fitOfSubspace(problem, 5000);
    }

    @Override
    public List<Option<?>> options() {
        return Driver.OPTIONS;
    }

    @Override
    public RiccatiSolution solve(RiccatiEquation problem, SolveContext context) {
        return new Driver(problem, context)
                .solve((equation, scaling) -> StableSubspace.fromRegistry(equation, "hamiltonian.multishift", context));
    }
}
