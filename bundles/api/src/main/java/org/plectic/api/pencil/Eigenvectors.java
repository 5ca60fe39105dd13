package org.plectic.api.pencil;

import org.plectic.api.matrix.Complex;

/** Which right eigenvectors are asked for. Each has unit length. */
public enum Eigenvectors {
    /** None. */
    NONE,
    /** Those of the eigenvalues iω with ω &gt; 0. */
    IMAGINARY,
    /** Those of all finite eigenvalues. */
    ALL;

    /** Whether the vector of this eigenvalue is asked for. */
    public boolean includes(Complex eigenvalue) {
        return this == ALL || (this == IMAGINARY && eigenvalue.re() == 0 && eigenvalue.im() > 0);
    }
}
