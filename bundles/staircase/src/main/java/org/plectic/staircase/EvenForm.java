package org.plectic.staircase;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.staircase.EvenStaircase;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.staircase.common.Costs;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.even.EvenReduction;

/** The staircase form under a unitary congruence, which is backward stable and keeps the structure exactly. */
@Component
@Published(
        id = "staircase.even",
        solves = EvenStaircase.class,
        summary = "The structured staircase form by a unitary congruence, with the Kronecker indices and signs.",
        reference = "Byers, Mehrmann and Xu, 2005",
        cost = "O(n³) for every two steps of the index",
        limits = "Does not scale: ranks are relative to the norms of N and M.")
public final class EvenForm implements Solver<EvenStaircase, StaircaseForm> {
    @Override
    public Fit fit(EvenStaircase problem) {
        return Costs.dense(problem.pencil().order(), 40);
    }

    @Override
    public StaircaseForm solve(EvenStaircase problem, SolveContext context) {
        StructuredPencil pencil = problem.pencil();
        var ranks = new Ranks(Ranks.chosen(problem.tolerance(), context), pencil.order());
        return new EvenReduction(pencil, pencil.n().norm(), pencil.m().norm(), ranks).run(context);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Ranks.TOLERANCE);
    }
}
