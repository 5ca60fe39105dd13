package org.plectic.staircase;

import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.zeros;

import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.Deflation;
import org.plectic.api.staircase.EvenStaircase;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;

/**
 * The three ways of Mehrmann and Xu to deflate the core of a staircase form, λ(Δ ⊕ 0) − M with a nonsingular last block
 * M₂₂, and the step from the core back to the whole pencil.
 */
final class IndexOne {
    /** The smaller pencil, and its basis in the coordinates of the core. */
    record Part(AnyMatrix n, AnyMatrix m, AnyMatrix v) {}

    /** One of the ways. */
    interface Method {
        Part deflate(IndexOne core);
    }

    private final StructuredPencil given;
    private final StaircaseForm form;
    private final boolean conjugate;
    private final int finite;
    private final int order;
    private final AnyMatrix n;
    private final AnyMatrix m;
    private final AnyMatrix u;

    private IndexOne(StructuredPencil given, StaircaseForm form) {
        this.given = given;
        this.form = form;
        conjugate = given.conjugates();
        finite = form.structure().finite();
        int from = form.coreFrom();
        int to = form.coreTo();
        order = to - from;
        n = AnyMatrix.of(form.pencil().n()).block(from, to, from, to);
        m = AnyMatrix.of(form.pencil().m()).block(from, to, from, to);
        u = AnyMatrix.of(form.u()).columns(from, to);
    }

    /** Has the registry find the staircase form, then deflates its core. */
    static DeflatedPencil deflate(Deflation problem, Method method, SolveContext context) {
        var staircase = EvenStaircase.of(problem.pencil()).withTolerance(Ranks.chosen(problem.tolerance(), context));
        return deflate(problem.pencil(), context.solve(staircase), method);
    }

    static DeflatedPencil deflate(StructuredPencil pencil, StaircaseForm form, Method method) {
        if (!form.structure().isRegular()) {
            throw new NoSolutionException("The pencil is singular: det(λN − M) is zero for every λ, so it has no"
                    + " eigenvalues of its own. Its staircase form shows its structure.");
        }
        var core = new IndexOne(pencil, form);
        Part part = method.deflate(core);
        AnyMatrix v = core.u.times(part.v());
        return new DeflatedPencil(
                part.n().structured(pencil.signOfN(), core.conjugate).toMatrix(),
                part.m().structured(pencil.signOfM(), core.conjugate).toMatrix(),
                (form.coreFrom() == 0 ? v : v.plus(1, core.alongConstraints(part))).toMatrix(),
                form.decisions());
    }

    /** Algorithm 1: the null space of U₂⋆M, and one congruence of the given pencil. At a higher index, of the core. */
    Part byOneCongruence() {
        if (form.coreFrom() > 0) {
            AnyMatrix v = nullSpace(m.rows(finite, order));
            return new Part(n.congruence(v, conjugate), m.congruence(v, conjugate), v);
        }
        AnyMatrix wholeM = AnyMatrix.of(given.m());
        AnyMatrix v = nullSpace(u.columns(finite, order).star(conjugate).times(wholeM));
        return new Part(AnyMatrix.of(given.n()).congruence(v, conjugate), wholeM.congruence(v, conjugate), u.solve(v));
    }

    /** Algorithm 2: the null space Q of [M₂₁ M₂₂], and then Q₁⋆ΔQ₁ and Q₁⋆[M₁₁ M₁₂]Q. */
    Part byTwoCongruences() {
        AnyMatrix q = nullSpace(m.rows(finite, order));
        AnyMatrix q1 = q.rows(0, finite);
        return new Part(
                delta().congruence(q1, conjugate),
                q1.star(conjugate).times(m.rows(0, finite).times(q)),
                q);
    }

    /** Δ and M₁₁ − M₁₂M₂₂⁻¹M₂₁. */
    Part bySchurComplement() {
        AnyMatrix eliminated = m.block(finite, order, finite, order).solve(m.block(finite, order, 0, finite));
        AnyMatrix v = AnyMatrix.of(identity(finite)).above(eliminated.times(-1));
        return new Part(delta(), m.rows(0, finite).times(v), v);
    }

    private AnyMatrix delta() {
        return n.block(0, finite, 0, finite);
    }

    private AnyMatrix nullSpace(AnyMatrix rows) {
        return rows.star(true).unitaryFactor().columns(order - finite, order);
    }

    /**
     * The part of the basis in the rows after the core. With the dynamics W, the rows before the core demand NVW = MV,
     * which each pass settles for one more block (theorem 7 of Byers, Mehrmann and Xu).
     */
    private AnyMatrix alongConstraints(Part part) {
        int from = form.coreFrom();
        int all = given.order();
        AnyMatrix topN = AnyMatrix.of(form.pencil().n()).block(0, from, from, all);
        AnyMatrix topM = AnyMatrix.of(form.pencil().m()).block(0, from, from, all);
        AnyMatrix dynamics = part.n().solve(part.m());
        AnyMatrix forced = topM.columns(0, order).times(part.v());
        AnyMatrix tail = AnyMatrix.of(zeros(from, finite));
        for (int pass = 0; pass < form.structure().index() / 2; pass++) {
            AnyMatrix moved = topN.times(part.v().above(tail)).times(dynamics);
            tail = topM.columns(order, all - from).solve(moved.plus(-1, forced));
        }
        return AnyMatrix.of(form.u()).columns(form.coreTo(), all).times(tail);
    }
}
