package org.plectic.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;

/**
 * Two masses, joined by a spring and a damper and held by nothing, with a force on the first. The states are positions
 * and velocities, and E holds the masses. Each row of A sums to zero exactly, so the double pole at 0 is exact.
 */
record FreeMasses(double first, double second, double spring, double damper) {
    private static final List<Complex> RIGID = List.of(Complex.ZERO, Complex.ZERO);

    static FreeMasses draw(Seeded seeded) {
        return new FreeMasses(
                Math.pow(10, seeded.uniform(0, 2)),
                Math.pow(10, seeded.uniform(0, 2)),
                Math.pow(10, seeded.uniform(3, 6)),
                Math.pow(10, seeded.uniform(-1, 1)));
    }

    /** The output is the position of the second mass, which the spring and the damper alone accelerate. */
    KnownModel position(String name) {
        return new KnownModel(
                name,
                model(0, 1),
                s -> stretchAt(s)
                        .times(s.times(damper).plus(Complex.real(spring)))
                        .dividedBy(s.times(s).times(second)),
                Stream.concat(RIGID.stream(), vibration().stream()).toList());
    }

    /** The output is the stretch of the spring, which does not see the common motion. */
    KnownModel stretch(String name) {
        return new KnownModel(name, model(1, -1), this::stretchAt, vibration(), RIGID);
    }

    private Complex stretchAt(Complex s) {
        Complex pole = vibration().get(0);
        return Complex.real(1 / first).dividedBy(s.minus(pole)).dividedBy(s.minus(pole.conjugate()));
    }

    private List<Complex> vibration() {
        double mobility = 1 / first + 1 / second;
        double decay = damper * mobility / 2;
        var pole = new Complex(-decay, Math.sqrt(spring * mobility - decay * decay));
        return List.of(pole, pole.conjugate());
    }

    private StateSpace model(double ofFirst, double ofSecond) {
        double[][] a = {
            {0, 0, 1, 0}, {0, 0, 0, 1}, {-spring, spring, -damper, damper}, {spring, -spring, damper, -damper}
        };
        return StateSpace.of(a, new double[][] {{0}, {0}, {1}, {0}}, new double[][] {{ofFirst, ofSecond, 0, 0}})
                .withE(Realizations.diagonal(1, 1, first, second));
    }
}
