package org.plectic.linalg.poles;

/** Where a pole lies with respect to the stability boundary. */
public enum Side {
    /** Inside, however the entries of the data were rounded. */
    STABLE,
    /** The entries as they are given put it on the boundary, as those of an integrator do. */
    ON_BOUNDARY,
    /** So near the boundary that the data cannot tell. Nothing that depends on its side may be certified. */
    UNDECIDED,
    /** Outside, however the entries of the data were rounded. */
    UNSTABLE;

    /** Of a pole that is known to be off the boundary. */
    static Side of(double margin) {
        return margin > 0 ? STABLE : UNSTABLE;
    }

    /** Whether the pole is on the boundary or may be. */
    public boolean touchesBoundary() {
        return this == ON_BOUNDARY || this == UNDECIDED;
    }
}
