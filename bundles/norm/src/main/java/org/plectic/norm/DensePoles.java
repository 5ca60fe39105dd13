package org.plectic.norm;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;
import org.plectic.norm.model.Fits;
import org.plectic.norm.model.SplitModel;

/** Splits off the infinite poles, and asks the pole analysis about the others. */
@Component
@Published(
        id = "norm.poles",
        solves = Poles.class,
        summary =
                "The poles of a model block by block, with the slow ones refined, and their side of the stability boundary.",
        reference = "Stewart, 1973; Rump, 1999",
        cost = "O(n³) for each irreducible block of order n",
        limits =
                "A pole that rounding the entries could move across the boundary is undecided. Resolves about 25 decades.")
public final class DensePoles implements Solver<Poles, PoleMap> {
    @Override
    public Fit fit(Poles problem) {
        return Fits.byBlocks(problem.model(), 0);
    }

    @Override
    public PoleMap solve(Poles problem, SolveContext context) {
        return SplitModel.of(problem.model(), context)
                .dynamics(problem.model())
                .poles()
                .toMap();
    }
}
