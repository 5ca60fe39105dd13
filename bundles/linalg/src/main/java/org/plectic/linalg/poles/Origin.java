package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.filled;

import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;

/**
 * The model that a pencil was derived from, and the rounding that orthogonal steps have spread over the pencil.
 *
 * @param test on the model's own entries
 * @param spreadInA what the rounding in any entry of the derived A is relative to
 * @param spreadInE the same for the derived E
 */
record Origin(EntrywiseTest test, double spreadInA, double spreadInE) {
    static Origin of(StateSpace source, Matrix derivedA, @Nullable Matrix derivedE) {
        var pencil = new Pencil(Mat.of(source.a()), source.e().map(Mat::of).orElse(null), null, null);
        double sizeOfE = derivedE == null ? 1 : derivedE.maxAbs();
        // What is left of A may be nothing but rounding, so the source has to say how large that is.
        return new Origin(new EntrywiseTest(pencil), Math.max(derivedA.maxAbs(), rateOf(pencil) * sizeOfE), sizeOfE);
    }

    /** A block of the derived pencil, with the rounding that it may hold. */
    Pencil blur(Pencil block) {
        int n = block.order();
        return new Pencil(
                block.a(),
                block.e(),
                block.sizesOfA().plus(filled(n, n, (i, j) -> spreadInA)),
                block.e() == null ? null : block.sizesOfE().plus(filled(n, n, (i, j) -> spreadInE)));
    }

    /** The size of A over that of E, in good units. */
    private static double rateOf(Pencil pencil) {
        var a = pencil.a().toReal();
        if (pencil.e() == null) {
            return Norms.maxAbs(DiagonalBalancing.of(a).balanced());
        }
        var e = pencil.eOrIdentity().toReal();
        var units = Equilibration.of(a, e);
        return Norms.maxAbs(units.applyTo(a)) / Math.max(Norms.maxAbs(units.applyTo(e)), Double.MIN_NORMAL);
    }
}
