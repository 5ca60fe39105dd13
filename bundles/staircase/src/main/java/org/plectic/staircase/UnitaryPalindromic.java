package org.plectic.staircase;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.PalindromicDeflation;
import org.plectic.staircase.common.Costs;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.even.Cayley;

/** {@link UnitaryDeflation} for a palindromic pencil. */
@Component
@Published(
        id = UnitaryDeflation.ID,
        solves = PalindromicDeflation.class,
        summary = "Deflates the eigenvalue 1 or -1 of a palindromic pencil by a unitary congruence.",
        reference = "Mehrmann and Xu, 2014",
        cost = "O(n³)",
        limits = "The Cayley transform costs digits in the distance of a nearby eigenvalue from the deflated one.")
public final class UnitaryPalindromic implements Solver<PalindromicDeflation, DeflatedPencil> {
    @Override
    public Fit fit(PalindromicDeflation problem) {
        return Costs.dense(problem.m().rows(), 50);
    }

    @Override
    public DeflatedPencil solve(PalindromicDeflation problem, SolveContext context) {
        return Cayley.deflate(problem, UnitaryDeflation.method(context), context);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(UnitaryDeflation.CONGRUENCES, Ranks.TOLERANCE);
    }
}
