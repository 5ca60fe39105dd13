package org.plectic.staircase.even;

import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.staircase.DeflatedPencil;
import org.plectic.api.staircase.Deflation;
import org.plectic.api.staircase.EvenStaircase;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.common.Ranks;

/**
 * The three ways of Mehrmann and Xu to deflate the core of a staircase form, λ(Δ ⊕ 0) − M with a nonsingular last block
 * M₂₂, and the step from the core back to the whole pencil.
 */
public final class IndexOneCore {
    /** The smaller pencil, and its basis in the coordinates of the core. */
    public record Part(Mat n, Mat m, Mat v) {}

    /** One of the ways. */
    public interface Method {
        Part deflate(IndexOneCore core);
    }

    private final StructuredPencil given;
    private final StaircaseForm form;
    private final Star star;
    private final int finite;
    private final int order;
    private final Mat n;
    private final Mat m;
    private final Mat u;

    private IndexOneCore(StructuredPencil given, StaircaseForm form) {
        this.given = given;
        this.form = form;
        star = new Star(given.conjugates());
        finite = form.structure().finite();
        int from = form.coreFrom();
        int to = form.coreTo();
        order = to - from;
        n = Mat.of(form.pencil().n()).block(from, to, from, to);
        m = Mat.of(form.pencil().m()).block(from, to, from, to);
        u = Mat.of(form.u()).columns(from, to);
    }

    /** Has the registry find the staircase form, then deflates its core. */
    public static DeflatedPencil deflate(Deflation problem, Method method, SolveContext context) {
        var staircase = EvenStaircase.of(problem.pencil()).withTolerance(Ranks.chosen(problem.tolerance(), context));
        return deflate(problem.pencil(), context.solve(staircase), method);
    }

    static DeflatedPencil deflate(StructuredPencil pencil, StaircaseForm form, Method method) {
        if (!form.structure().isRegular()) {
            throw new NoSolutionException("The pencil is singular: det(λN − M) is zero for every λ, so it has no"
                    + " eigenvalues of its own. Its staircase form shows its structure.");
        }
        var core = new IndexOneCore(pencil, form);
        Part part = method.deflate(core);
        Mat v = core.u.times(part.v());
        return new DeflatedPencil(
                core.star.structured(part.n(), pencil.signOfN()).toMatrix(),
                core.star.structured(part.m(), pencil.signOfM()).toMatrix(),
                (form.coreFrom() == 0 ? v : v.plus(core.alongConstraints(part))).toMatrix(),
                form.decisions());
    }

    /** Algorithm 1: the null space of U₂⋆M, and one congruence of the given pencil. At a higher index, of the core. */
    public Part byOneCongruence() {
        if (form.coreFrom() > 0) {
            Mat v = nullSpace(m.rows(finite, order));
            return new Part(star.congruence(n, v), star.congruence(m, v), v);
        }
        Mat wholeM = Mat.of(given.m());
        Mat v = nullSpace(star.of(u.columns(finite, order)).times(wholeM));
        return new Part(star.congruence(Mat.of(given.n()), v), star.congruence(wholeM, v), u.solve(v));
    }

    /** Algorithm 2: the null space Q of [M₂₁ M₂₂], and then Q₁⋆ΔQ₁ and Q₁⋆[M₁₁ M₁₂]Q. */
    public Part byTwoCongruences() {
        Mat q = nullSpace(m.rows(finite, order));
        Mat q1 = q.rows(0, finite);
        return new Part(
                star.congruence(delta(), q1),
                star.of(q1).times(m.rows(0, finite).times(q)),
                q);
    }

    /** Δ and M₁₁ − M₁₂M₂₂⁻¹M₂₁. */
    public Part bySchurComplement() {
        Mat eliminated = m.block(finite, order, finite, order).solve(m.block(finite, order, 0, finite));
        Mat v = stacked(eye(finite), eliminated.negated());
        return new Part(delta(), m.rows(0, finite).times(v), v);
    }

    private Mat delta() {
        return n.block(0, finite, 0, finite);
    }

    private Mat nullSpace(Mat rows) {
        return rows.h().qr().fullQ().columns(order - finite, order);
    }

    /**
     * The part of the basis in the rows after the core. With the dynamics W, the rows before the core demand NVW = MV,
     * which each pass settles for one more block (theorem 7 of Byers, Mehrmann and Xu).
     */
    private Mat alongConstraints(Part part) {
        int from = form.coreFrom();
        int all = given.order();
        Mat topN = Mat.of(form.pencil().n()).block(0, from, from, all);
        Mat topM = Mat.of(form.pencil().m()).block(0, from, from, all);
        Mat dynamics = part.n().solve(part.m());
        Mat forced = topM.columns(0, order).times(part.v());
        Mat tail = zeros(from, finite);
        for (int pass = 0; pass < form.structure().index() / 2; pass++) {
            Mat moved = topN.times(stacked(part.v(), tail)).times(dynamics);
            tail = topM.columns(order, all - from).solve(moved.minus(forced));
        }
        return Mat.of(form.u()).columns(form.coreTo(), all).times(tail);
    }
}
