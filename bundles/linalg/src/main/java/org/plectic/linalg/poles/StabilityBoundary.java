package org.plectic.linalg.poles;

import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;

/**
 * The imaginary axis, the unit circle, or for the fractional order ν the rays at the angles ±νπ/2 (Matignon, 1996).
 *
 * @param time which of them
 */
public record StabilityBoundary(TimeBase time) {
    /** The odd share keeps a probe off the poles of textbook models. */
    static final double ABOUT_HALF = 0.4713;

    /** How far a point is inside the region of stability; negative outside. */
    public double margin(Complex point) {
        if (time.isFractional()) {
            return point.abs() * Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, anglePastRay(point))));
        }
        return (time.isDiscrete() ? 1 - point.abs() : -point.re()) + 0.0;
    }

    /** The point of the boundary that is nearest to a point. */
    public Complex nearest(Complex point) {
        if (time.isFractional()) {
            double along = point.abs() * Math.max(0, Math.cos(anglePastRay(point)));
            return Complex.polar(along, Math.copySign(time.nu() * Math.PI / 2, point.im()));
        }
        if (time.isDiscrete()) {
            return point.im() == 0 ? Complex.real(point.re() < 0 ? -1 : 1) : point.times(1 / point.abs());
        }
        return Complex.imaginary(point.im());
    }

    /** A point about halfway to the boundary. */
    Complex halfway(Complex point) {
        return point.plus(nearest(point).minus(point).times(ABOUT_HALF));
    }

    private double anglePastRay(Complex point) {
        return Math.abs(point.arg()) - time.nu() * Math.PI / 2;
    }
}
