package org.plectic.api;

/**
 * What a solver {@linkplain Published publishes} about itself, and where it lives.
 *
 * @param problemType the class name of the problems that it solves
 * @param bundle the symbolic name of its bundle
 * @param version that bundle's version
 */
public record SolverInfo(
        String id,
        String problemType,
        String bundle,
        String version,
        String summary,
        String reference,
        String cost,
        String limits) {}
