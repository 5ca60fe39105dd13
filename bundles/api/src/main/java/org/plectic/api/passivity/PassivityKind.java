package org.plectic.api.passivity;

/** What a stable model's response G has to satisfy at every frequency. Neither inequality is strict. */
public enum PassivityKind {
    /** G + Gᴴ is positive semidefinite, as for an impedance or an admittance. */
    POSITIVE_REAL,
    /** The gain is at most 1, as for scattering parameters. */
    BOUNDED_REAL
}
