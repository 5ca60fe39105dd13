package org.plectic.norm;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.poles.PoleMap;
import org.plectic.api.poles.Poles;

/** Finds the poles of a scaled model, and which of them rounding could put on the stability boundary. */
@Component
@Published(
        id = "norm.poles",
        solves = Poles.class,
        summary = "The poles of a model by the QR or QZ algorithm, and their side of the stability boundary.",
        reference = "Trefethen and Embree, 2005",
        cost = "O(n³) for each decoupled block of order n",
        limits = "A pole within about 2e-15 of the scaled A's norm from the boundary counts as on it.")
public final class DensePoles implements Solver<Poles, PoleMap> {
    @Override
    public Fit fit(Poles problem) {
        return Fits.byBlocks(problem.model(), 0);
    }

    @Override
    public PoleMap solve(Poles problem, SolveContext context) {
        return Decomposition.of(Realization.of(problem.model(), context).finite(), context)
                .poleMap();
    }
}
