package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.zeros;

import org.jspecify.annotations.Nullable;
import org.plectic.linalg.algebra.Doubled;
import org.plectic.linalg.algebra.Mat;

/**
 * The data that a round of refinement starts from: the pencil as given, or a block that an earlier round split off.
 *
 * @param a A
 * @param e E, unless it is the identity
 * @param errors by how much each entry of A may be off
 */
record PrecisePencil(Doubled a, @Nullable Mat e, Mat errors) {
    static PrecisePencil of(Pencil given) {
        return new PrecisePencil(Doubled.of(given.a()), given.e(), zeros(given.order(), given.order()));
    }

    int order() {
        return errors.rows();
    }

    /** LAR. The first product is taken as (AᵀLᵀ)ᵀ, which skips the zeros of A. */
    Doubled projectA(Mat left, Mat right) {
        return a.t().times(left.t()).t().times(right);
    }

    /** LER. */
    Doubled projectE(Mat left, Mat right) {
        return e == null
                ? Doubled.product(left, right)
                : Doubled.product(e.t(), left.t()).t().times(right);
    }
}
