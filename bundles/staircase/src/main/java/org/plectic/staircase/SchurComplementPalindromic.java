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
import org.plectic.staircase.even.IndexOneCore;

/** {@link SchurComplementDeflation} for a palindromic pencil. */
@Component
@Published(
        id = SchurComplementDeflation.ID,
        solves = PalindromicDeflation.class,
        summary = "Deflates the eigenvalue 1 or -1 of a palindromic pencil by a Schur complement.",
        reference = "Mehrmann and Xu, 2014",
        cost = "O(n³)",
        limits = "V is not orthonormal.")
public final class SchurComplementPalindromic implements Solver<PalindromicDeflation, DeflatedPencil> {
    @Override
    public Fit fit(PalindromicDeflation problem) {
        return Costs.dense(problem.m().rows(), 45, Fit::fallback);
    }

    @Override
    public DeflatedPencil solve(PalindromicDeflation problem, SolveContext context) {
        return Cayley.deflate(problem, IndexOneCore::bySchurComplement, context);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Ranks.TOLERANCE);
    }
}
