package org.plectic.passivity;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.passivity.PassiveModel;
import org.plectic.api.passivity.PassivityEnforcement;
import org.plectic.api.pencil.Eigenvectors;

/** The least change in the L∞ norm, up to a margin. It alters the response at every frequency, in the bands or not. */
@Component
@Published(
        id = "passivity.shift",
        solves = PassivityEnforcement.class,
        summary = "Enforces passivity by adding a multiple of I to D, or for a bounded gain by scaling C and D down.",
        cost = "O(n³)",
        limits = "Changes the response at all frequencies alike.")
public final class UniformShift implements Solver<PassivityEnforcement, PassiveModel> {
    @Override
    public Fit fit(PassivityEnforcement problem) {
        return PencilBands.fit(problem.model(), 2, Fit::fallback);
    }

    @Override
    public PassiveModel solve(PassivityEnforcement problem, SolveContext context) {
        var repair = new Repair(problem, Eigenvectors.NONE, context);
        repair.shift();
        return repair.result();
    }
}
