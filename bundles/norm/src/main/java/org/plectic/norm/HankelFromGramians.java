package org.plectic.norm;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.norm.HankelNorm;
import org.plectic.api.norm.NormValue;
import org.plectic.norm.model.Fits;
import org.plectic.norm.model.GramianNorms;

/** The largest singular value of the product of the Gramians' factors. */
@Component
@Published(
        id = "norm.hankel",
        solves = HankelNorm.class,
        summary = "The Hankel norm, from factors of both Gramians.",
        reference = "Glover, 1984",
        cost = "that of the Gramians")
public final class HankelFromGramians implements Solver<HankelNorm, NormValue> {
    @Override
    public Fit fit(HankelNorm problem) {
        return Fits.ordinary(problem.model(), 70 * Math.pow(problem.model().states(), 3), 0);
    }

    @Override
    public NormValue solve(HankelNorm problem, SolveContext context) {
        return GramianNorms.norm(
                GramianNorms.split(problem.model(), context).finite(),
                context,
                (stable, factors) -> Arrays.stream(GramianNorms.hankelValues(stable, factors))
                        .max()
                        .orElse(0));
    }
}
