package org.plectic.api.passivity;

import org.plectic.api.norm.Band;

/**
 * A band of frequencies, in rad/s, in which a model is not passive.
 *
 * @param band its ends, each a frequency where the inequality is just met, or an end of the axis
 * @param frequency the worst one found in it, which may be infinite
 * @param amount the shortage there: the gain less 1, or the largest eigenvalue of −(G + Gᴴ)
 */
public record Violation(Band band, double frequency, double amount) {}
