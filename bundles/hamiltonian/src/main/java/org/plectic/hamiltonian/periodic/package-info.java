/**
 * The periodic QZ algorithm: the Schur form of a formal product of real or complex matrices and inverses, which is never
 * multiplied out (Bojanczyk, Golub and Van Dooren, 1992).
 */
package org.plectic.hamiltonian.periodic;
