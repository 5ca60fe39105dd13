package org.plectic.api.pencil;

import org.plectic.api.Check;
import org.plectic.api.Problem;

/** An exact transformation that keeps a pencil's structure and evens out the sizes of its entries. */
public final class PencilBalancing implements Problem<PencilScaling> {
    private final EvenPencil pencil;
    private final boolean permutation;

    private PencilBalancing(EvenPencil pencil, boolean permutation) {
        this.pencil = pencil;
        this.permutation = permutation;
    }

    /** By scaling, after a symplectic permutation that isolates the eigenvalues which can be read off. */
    public static PencilBalancing of(ShhPencil pencil) {
        return new PencilBalancing(pencil.toEven(), true);
    }

    /** By scaling alone. */
    public static PencilBalancing of(EvenPencil pencil) {
        return new PencilBalancing(pencil, false);
    }

    /** The pencil in even form. */
    public EvenPencil pencil() {
        return pencil;
    }

    /** Whether the transformation may permute. */
    public boolean allowsPermutation() {
        return permutation;
    }

    @Override
    public Check check(PencilScaling result) {
        if (result.order() != pencil.order() || (!permutation && result.permutes())) {
            return Check.failed("the transformation does not fit the pencil");
        }
        EvenPencil balanced = result.apply(pencil);
        return Check.that(balanced.n().isFinite() && balanced.m().isFinite(), "the scaling overflows");
    }
}
