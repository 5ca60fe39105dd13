package org.plectic.testkit;

import static org.plectic.testkit.Realizations.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/**
 * The unstable plant ẏ = y + w + u with slow inner dynamics w = Z(s)y, under the controller u = 2k²/(s + 2k)·(r − y). The
 * model leads from r to w. Two poles lie near −k ± ik, and the others near those of Z. Every state acts on every other.
 */
final class HighGainLoop {
    /** Weierstrass's iteration converges quadratically, and starts with a digit or more. */
    private static final int SWEEPS = 12;

    private final List<Section> inner;
    private final KnownModel innerModel;
    private final double k;

    HighGainLoop(Seeded seeded, double gain) {
        Section lag = Section.ofRealRoots(List.of(), List.of(-Math.pow(10, seeded.uniform(-3, -2))));
        inner = Stream.of(lag, resonance(seeded, 0.1), resonance(seeded, 1))
                .map(section -> section.withUnitGainAt(Complex.ZERO))
                .toList();
        innerModel = Section.cascade("Z", inner, TimeBase.CONTINUOUS);
        k = gain;
    }

    KnownModel known(String name) {
        StateSpace z = innerModel.model();
        int y = z.states();
        int u = y + 1;
        var a = new double[u + 1][u + 1];
        for (int i = 0; i < y; i++) {
            System.arraycopy(z.a().toRows()[i], 0, a[i], 0, y);
            a[i][y] = z.b().get(i, 0);
            a[y][i] = z.c().get(0, i);
        }
        a[y][y] = 1;
        a[y][u] = 1;
        a[u][y] = -2 * k * k;
        a[u][u] = -2 * k;
        StateSpace model = StateSpace.of(
                matrix(u + 1, u + 1, (i, j) -> a[i][j]),
                matrix(u + 1, 1, (i, j) -> i == u ? 2 * k * k : 0),
                matrix(1, u + 1, (i, j) -> j < y ? z.c().get(0, j) : 0));
        return new KnownModel(
                name, model, s -> Complex.real(2 * k * k * innerGain()).dividedBy(characteristic(s)), poles());
    }

    /** With Z = g/d(s), this is d(s)((s − 1)(s + 2k) + 2k²) − g(s + 2k), and d stays in factors. */
    private Complex characteristic(Complex s) {
        Complex filter = s.plus(Complex.real(2 * k));
        Complex value = s.minus(Complex.ONE).times(filter).plus(Complex.real(2 * k * k));
        for (Section section : inner) {
            for (Complex pole : section.poles()) {
                value = value.times(s.minus(pole));
            }
        }
        return value.minus(filter.times(innerGain()));
    }

    private double innerGain() {
        return inner.stream().mapToDouble(Section::gain).reduce(1, (x, y) -> x * y);
    }

    /** Weierstrass's iteration, from the limits of the poles at infinite gain. */
    private List<Complex> poles() {
        var poles = new ArrayList<>(innerModel.poles().all());
        poles.addAll(List.of(new Complex(-k, k), new Complex(-k, -k)));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < poles.size(); i++) {
                Complex pole = poles.get(i);
                Complex step = characteristic(pole);
                for (int j = 0; j < poles.size(); j++) {
                    step = j == i ? step : step.dividedBy(pole.minus(poles.get(j)));
                }
                poles.set(i, pole.minus(pole.im() == 0 ? Complex.real(step.re()) : step));
            }
        }
        return poles;
    }

    private static Section resonance(Seeded seeded, double least) {
        return Section.biquad(
                new Complex(-seeded.uniform(0.002, 0.02), 1).times(least * seeded.uniform(1, 3)), List.of());
    }
}
