package org.plectic.api.balancing;

/** What is proven for the truncation or residualization of a balanced realization, between two distinct values. */
public enum Guarantee {
    /** Nothing about stability or the error. */
    NONE,

    /** The result is stable. */
    STABILITY,

    /** The result is stable, and its error is at most twice the sum of the values left out. */
    ERROR_BOUND
}
