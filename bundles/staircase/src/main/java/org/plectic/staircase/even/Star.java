package org.plectic.staircase.even;

import org.plectic.linalg.algebra.Mat;

/** The ⋆ of a structured pencil: the transpose, with or without conjugation. */
public record Star(boolean conjugates) {
    /** X⋆. */
    public Mat of(Mat x) {
        return conjugates ? x.h() : x.t();
    }

    /** V⋆XV. */
    public Mat congruence(Mat x, Mat v) {
        return of(v).times(x.times(v));
    }

    /** The nearest matrix with X⋆ = sign·X exactly. */
    Mat structured(Mat x, int sign) {
        return x.plus(of(x).times(sign)).times(0.5);
    }
}
