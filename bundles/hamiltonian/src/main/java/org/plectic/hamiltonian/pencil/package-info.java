/**
 * Eigenvalues, eigenvectors and deflating subspaces of structured pencils.
 *
 * <p>The condensed forms use folded coordinates, in which the second half of a space is numbered backwards. With F for the
 * reversal of rows, the block triangular forms of the literature are then plainly upper triangular, and every step is a
 * rotation of two neighbours. Xᴾ = F·Xᵀ·F is the transpose about the antidiagonal.
 */
package org.plectic.hamiltonian.pencil;
