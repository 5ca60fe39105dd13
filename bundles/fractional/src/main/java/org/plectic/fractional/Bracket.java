package org.plectic.fractional;

import java.util.function.DoublePredicate;
import org.plectic.api.NotConvergedException;

/** Two levels around the norm: a test failed to show that the gain is below the first, and showed it of the second. */
record Bracket(double low, double high) {
    private static final int MOST_TESTS = 200;

    /** The γ-iteration, from a level that is reached. Its first upper level comes from widening steps. */
    static Bracket bisect(double reached, double tolerance, DoublePredicate isAboveNorm) {
        double low = reached;
        double high = Double.POSITIVE_INFINITY;
        for (int test = 0; test < MOST_TESTS && Double.isFinite(2 * low); test++) {
            double level = Double.isInfinite(high) ? 2 * low : (low + high) / 2;
            if (isAboveNorm.test(level)) {
                high = level;
            } else {
                low = level;
            }
            if (high <= low * (1 + tolerance)) {
                return new Bracket(low, high);
            }
        }
        throw new NotConvergedException("The bisection found no level above the norm.");
    }
}
