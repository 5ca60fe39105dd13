package org.plectic.response;

import java.util.List;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.poles.Poles;

/**
 * A pole in the terms of continuous time, where it contributes exp(−decay·t)·cos(frequency·t). On the frequency axis, its
 * resonance is about |decay| wide.
 */
record Mode(double decay, double frequency) {
    /** The modes of a model. A pole at the origin of the z-plane has none. */
    static List<Mode> of(StateSpace model, SolveContext context) {
        return context.solveQuietly(Poles.of(model)).all().stream()
                .filter(pole -> pole.im() >= 0)
                .map(pole -> of(pole, model.time()))
                .filter(mode -> Double.isFinite(mode.speed()))
                .toList();
    }

    private static Mode of(Complex pole, TimeBase time) {
        if (time.isDiscrete()) {
            return new Mode(-Math.log(pole.abs()) / time.period(), pole.arg() / time.period());
        }
        Complex s = time.isFractional()
                ? Complex.polar(Math.pow(pole.abs(), 1 / time.nu()), Math.min(pole.arg() / time.nu(), Math.PI))
                : pole;
        return new Mode(-s.re(), s.im());
    }

    /** The corner frequency. */
    double speed() {
        return Math.hypot(decay, frequency);
    }

    boolean resonates() {
        return frequency > Math.abs(decay);
    }
}
