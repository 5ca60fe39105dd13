package org.plectic.staircase;

import org.plectic.api.SolveContext;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.PalindromicDeflation;
import org.plectic.api.staircase.StructuredPencil;

/** Deflates the eigenvalue e = ±1 of a palindromic λN − M as the eigenvalue ∞ of μ(N − eM) − (N + eM). */
final class Cayley {
    private Cayley() {}

    static DeflatedPencil deflate(PalindromicDeflation problem, IndexOne.Method method, SolveContext context) {
        int e = problem.eigenvalue();
        int sign = e * problem.sigma();
        boolean conjugate = problem.conjugates();
        AnyMatrix n = AnyMatrix.of(problem.n());
        AnyMatrix m = AnyMatrix.of(problem.m());
        var pencil = StructuredPencil.of(n.plus(-e, m).toMatrix(), n.plus(e, m).toMatrix(), -sign, sign, conjugate);
        // The sum and the difference can be all cancellation, so their ranks are relative to what they came from.
        double norm = 2 * m.norm();
        var ranks = new Ranks(Ranks.chosen(problem.tolerance(), context), pencil.order());
        DeflatedPencil part =
                IndexOne.deflate(pencil, new EvenReduction(pencil, norm, norm, ranks).run(context), method);
        AnyMatrix smallM =
                AnyMatrix.of(part.m()).plus(-1, AnyMatrix.of(part.n())).times(0.5 * e);
        return new DeflatedPencil(
                smallM.star(conjugate).times(problem.sigma()).toMatrix(),
                smallM.toMatrix(),
                part.v(),
                part.decisions());
    }
}
