package org.plectic.api.norm;

import org.plectic.api.InvalidInputException;
import org.plectic.api.model.TimeBase;

/**
 * A closed interval of frequencies in rad/s.
 *
 * @param from its lower end, at least 0
 * @param to its upper end, which may be infinite
 */
public record Band(double from, double to) {
    /** Every frequency. */
    public static final Band ALL = new Band(0, Double.POSITIVE_INFINITY);

    /** Checks the ends. */
    public Band {
        from += 0.0;
        if (!(from >= 0 && from <= to && Double.isFinite(from))) {
            throw new InvalidInputException("The band runs from " + from + " to " + to
                    + " rad/s, and needs a finite start of at least 0 and an end that is not below it.");
        }
    }

    /** Whether the frequency lies in the band, its ends included. */
    public boolean contains(double frequency) {
        return from <= frequency && frequency <= to;
    }

    /** This band up to the Nyquist frequency, if there is one. */
    Band on(TimeBase time) {
        double highest = time.highestFrequency();
        if (from > highest) {
            throw new InvalidInputException(
                    "The band starts at " + from + " rad/s, above the Nyquist frequency of " + highest + " rad/s.");
        }
        return to <= highest ? this : new Band(from, highest);
    }
}
