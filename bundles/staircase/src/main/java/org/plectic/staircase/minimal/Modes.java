package org.plectic.staircase.minimal;

import java.util.List;
import java.util.function.IntPredicate;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.StabilityBoundary;
import org.plectic.staircase.common.ScaledSystem;

/**
 * The modes of a scaled model, numbered as in its Schur form, and what is known about each.
 *
 * @param scaled the model
 * @param poles as its entries give them
 * @param eligible whether the problem wants a mode removed if it is hidden
 * @param atBoundary whether a mode is on the stability boundary, or the entries cannot tell
 * @param visible which are shown to be poles of the transfer function
 * @param growth by how much the errors in the entries exceed rounding
 */
record Modes(
        ScaledSystem scaled,
        List<Pole> poles,
        IntPredicate eligible,
        IntPredicate atBoundary,
        VisiblePoles visible,
        double growth) {
    Realization system() {
        return scaled.system();
    }

    /** A smaller model no longer shows how much rounding its poles have seen, so those at the boundary go onto it. */
    Complex exact(Complex value, int mode, double error) {
        Complex edge = new StabilityBoundary(scaled.given().time()).nearest(value);
        return atBoundary.test(mode) && edge.minus(value).abs() <= error ? edge : value;
    }
}
