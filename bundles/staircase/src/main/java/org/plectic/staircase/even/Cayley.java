package org.plectic.staircase.even;

import org.plectic.api.SolveContext;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.PalindromicDeflation;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.common.Ranks;

/** Deflates the eigenvalue e = ±1 of a palindromic λN − M as the eigenvalue ∞ of μ(N − eM) − (N + eM). */
public final class Cayley {
    private Cayley() {}

    public static DeflatedPencil deflate(
            PalindromicDeflation problem, IndexOneCore.Method method, SolveContext context) {
        int e = problem.eigenvalue();
        int sign = e * problem.sigma();
        var star = new Star(problem.conjugates());
        Mat n = Mat.of(problem.n());
        Mat m = Mat.of(problem.m());
        var pencil = StructuredPencil.of(
                n.minus(m.times(e)).toMatrix(), n.plus(m.times(e)).toMatrix(), -sign, sign, star.conjugates());
        // The sum and the difference can be all cancellation, so their ranks are relative to what they came from.
        double norm = 2 * m.norm();
        var ranks = new Ranks(Ranks.chosen(problem.tolerance(), context), pencil.order());
        DeflatedPencil part =
                IndexOneCore.deflate(pencil, new EvenReduction(pencil, norm, norm, ranks).run(context), method);
        Mat smallM = Mat.of(part.m()).minus(Mat.of(part.n())).times(0.5 * e);
        return new DeflatedPencil(
                star.of(smallM).times(problem.sigma()).toMatrix(), smallM.toMatrix(), part.v(), part.decisions());
    }
}
