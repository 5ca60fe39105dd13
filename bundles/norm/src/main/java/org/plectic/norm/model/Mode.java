package org.plectic.norm.model;

import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Pole;

/**
 * A finite pole, with what it means for the gain.
 *
 * @param pole where it lies, and on which side
 * @param frequency where it resonates, in rad/s
 * @param residue the norm of its residue, which means nothing for a defective pole
 */
public record Mode(Pole pole, double frequency, double residue) {
    /** Takes the size of the fastest pole, since rounding scatters a multiple pole at DC, which still belongs to 0. */
    static Mode of(Pole pole, double residue, TimeBase time, double fastest) {
        double angle =
                Math.abs(time.isDiscrete() ? pole.value().arg() : pole.value().im());
        boolean scattered = pole.side().touchesBoundary()
                && angle <= pole.radius()
                && angle <= Math.max(100 * Math.abs(pole.margin()), 8 * Rounding.HALF_PRECISION * fastest);
        double frequency = time.isDiscrete() ? Math.min(angle / time.period(), time.highestFrequency()) : angle;
        return new Mode(pole, scattered ? 0 : frequency, residue);
    }

    public Complex value() {
        return pole.value();
    }

    /** About the gain of this mode alone at its resonance. */
    public double height() {
        double height = residue / Math.abs(pole.margin());
        return Double.isNaN(height) ? Double.POSITIVE_INFINITY : height;
    }
}
