package org.plectic.norm;

import org.ejml.data.ZMatrixRMaj;

/**
 * The error of the modal form, measured at one frequency. The error is analytic, so by Schwarz's lemma it is nearly the
 * same close by. That closes the gap at the peak, where a bound on the error's size alone would exceed the tolerance.
 *
 * @param sample the model's own gain there
 * @param offset the model's response minus that of the modal form
 * @param uncertainty a bound on the error of the offset
 * @param radius how far from the frequency, in rad/s, the drift holds
 * @param drift a bound on the change of the offset for each rad/s
 */
record Anchor(Sample sample, ZMatrixRMaj offset, double uncertainty, double radius, double drift) {
    /** A bound on the error that the offset leaves in an interval of frequencies. */
    double errorWithin(double from, double to) {
        double farthest = Math.max(Math.abs(from - sample.frequency()), Math.abs(to - sample.frequency()));
        return farthest <= radius ? uncertainty + drift * farthest : Double.POSITIVE_INFINITY;
    }
}
