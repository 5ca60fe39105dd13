/**
 * Balancing of structured pencils. It works on the even form λN − M, where every transformation that keeps the structure
 * is a congruence, and where a skew-Hamiltonian/Hamiltonian pencil's row and column factors are the two halves of one D.
 */
package org.plectic.balancing.pencil;
