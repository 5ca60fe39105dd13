package org.plectic.balancing.pencil;

/** How the threshold is chosen below which entries have no say in the scaling. All but the first two are Sima's. */
enum Strategy {
    /** Tries several, and scales only if that lowers the norms and does no harm. */
    AUTOMATIC,
    /** Does not scale. */
    NONE,
    /** Takes the threshold that is given. */
    THRESHOLD,
    /** Takes the one that brings the two 1-norms closest together. */
    NORM_RATIO,
    /** Likewise, but does not scale if both the norms grow and the factors spread too far. */
    GUARDED_NORM_RATIO,
    /** Takes the one with the least product of the 1-norms. */
    NORM_PRODUCT,
    /** Likewise, but does not scale if the factors spread too far. */
    GUARDED_NORM_PRODUCT,
    /** Takes the least one whose factors do not spread too far. */
    BOUNDED_SPREAD
}
