package org.plectic.api.balancing;

import org.plectic.api.lyapunov.GramianFactors;

/**
 * The answer to {@link BalancingFactors}.
 *
 * @param factors R and L, for the matrices RRᵀ and LLᵀ that take the place of the Gramians
 * @param guarantee what is proven for a reduction of this kind
 */
public record FactorPair(GramianFactors factors, Guarantee guarantee) {}
