package org.plectic.fractional;

/** The gain at the point of the ray whose modulus, ω^ν, is {@code radius}. */
record Sample(double radius, double gain) {
    /** The higher of the two; this one if they are equal. */
    Sample orHigher(Sample other) {
        return other.gain > gain ? other : this;
    }
}
