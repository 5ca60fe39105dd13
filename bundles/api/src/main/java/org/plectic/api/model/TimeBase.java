package org.plectic.api.model;

import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Complex;

/**
 * How a model's state moves on: by a derivative, ordinary or fractional, or by steps.
 *
 * @param dt 0 in continuous time; else the sampling period in seconds, or −1 for an unspecified one, taken as 1
 * @param nu the commensurate order of the derivative, between 0 and 2; 1 for an ordinary model
 */
public record TimeBase(double dt, double nu) {
    /** Ordinary continuous time. */
    public static final TimeBase CONTINUOUS = new TimeBase(0, 1);

    /** Checks the ranges. */
    public TimeBase {
        dt += 0.0;
        if (!((dt >= 0 && Double.isFinite(dt)) || dt == -1)) {
            throw new InvalidInputException(
                    "dt is " + dt + ", and must be a sampling period, 0 for continuous time, or -1 if unspecified.");
        }
        if (!(nu > 0 && nu < 2)) {
            throw new InvalidInputException("The fractional order nu is " + nu + ", and must lie between 0 and 2.");
        }
        if (dt != 0 && nu != 1) {
            throw new InvalidInputException("A model cannot have both a sampling period dt and a fractional order nu.");
        }
    }

    /** Discrete time with this period. */
    public static TimeBase sampled(double dt) {
        return new TimeBase(dt, 1);
    }

    /** Continuous time with derivatives of this order. */
    public static TimeBase fractional(double nu) {
        return new TimeBase(0, nu);
    }

    /** Whether time moves in steps. */
    public boolean isDiscrete() {
        return dt != 0;
    }

    /** Whether the derivative has another order than 1. */
    public boolean isFractional() {
        return nu != 1;
    }

    /** The sampling period in seconds; 0 in continuous time. */
    public double period() {
        return Math.abs(dt);
    }

    /** The end of the frequency axis in rad/s: the Nyquist frequency, or infinity. */
    public double highestFrequency() {
        return Math.PI / period();
    }

    /** The point s at which C(sE − A)⁻¹B + D is the response at this frequency in rad/s: jω, exp(jω·dt) or (jω)^ν. */
    public Complex point(double frequency) {
        if (isDiscrete()) {
            return frequency == highestFrequency() ? Complex.real(-1) : Complex.polar(1, frequency * period());
        }
        return isFractional()
                ? Complex.polar(Math.pow(Math.abs(frequency), nu), Math.copySign(nu * Math.PI / 2, frequency))
                : Complex.imaginary(frequency);
    }
}
