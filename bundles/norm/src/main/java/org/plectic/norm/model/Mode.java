package org.plectic.norm;

import java.util.function.Predicate;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;

/**
 * A finite pole of a scaled model.
 *
 * @param pole where it lies
 * @param margin how far it is inside the stability boundary; negative past it
 * @param radius how far rounding can move it, to first order; infinite for a defective pole
 * @param residue the norm of its residue, which means nothing for a defective pole
 * @param onBoundary whether rounding can put it on the boundary
 */
record Mode(Complex pole, double margin, double radius, double residue, boolean onBoundary) {
    /**
     * Places a pole. A multiple pole has an infinite radius, so the radius only says where to look closer.
     *
     * @param isAlmostPole whether rounding can make a point a pole
     */
    static Mode of(Complex pole, TimeBase time, double radius, double residue, Predicate<Complex> isAlmostPole) {
        double margin = time.isDiscrete() ? 1 - pole.abs() : -pole.re();
        boolean onBoundary = margin == 0;
        if (!onBoundary && !(Math.abs(margin) > radius)) {
            Complex nearest = time.isDiscrete() ? Complex.polar(1, pole.arg()) : Complex.imaginary(pole.im());
            // The nearest point may be another pole's, so the way there has to be free too.
            onBoundary = isAlmostPole.test(nearest)
                    && isAlmostPole.test(pole.times(0.5).plus(nearest.times(0.5)))
                    && isAlmostPole.test(pole.times(0.81).plus(nearest.times(0.19)));
        }
        return new Mode(pole, margin, radius, residue, onBoundary);
    }

    boolean isStable() {
        return margin > 0 && !onBoundary;
    }

    /** Where it resonates, in rad/s. Rounding scatters a multiple pole at the DC point, which still belongs to 0. */
    double frequency(TimeBase time) {
        double frequency = time.isDiscrete() ? Math.abs(pole.arg()) : Math.abs(pole.im());
        if (onBoundary && frequency <= radius && frequency <= 100 * Math.abs(margin)) {
            return 0;
        }
        return time.isDiscrete() ? Math.min(frequency / time.period(), time.highestFrequency()) : frequency;
    }

    /** About the gain of this mode alone at its resonance. */
    double height() {
        double height = residue / Math.abs(margin);
        return Double.isNaN(height) ? Double.POSITIVE_INFINITY : height;
    }
}
