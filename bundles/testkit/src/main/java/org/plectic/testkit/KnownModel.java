package org.plectic.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.poles.PoleMap;

/**
 * A model with one input and one output, and the truth about it. The truth comes from the formula of its transfer
 * function, and owes nothing to its matrices or to any solver. {@link HardModels} makes them.
 */
public final class KnownModel {
    /** Units differ by up to 2^±20, a million either way. Powers of two change no digit. */
    private static final int UNIT_BITS = 20;

    /** How far a twin's worst pole lies outside the boundary, as a share of how far it lay inside. */
    private static final double OVERSHOOT = 1.0 / 16;

    private final String name;
    private final StateSpace model;
    private final UnaryOperator<Complex> transfer;
    private final List<Complex> visiblePoles;
    private final List<Complex> hiddenPoles;

    /** Found when first needed, and kept, because a contract asks once for each solver. */
    private volatile double peak = Double.NaN;

    /** The visible poles are those of the transfer function, and the hidden ones the other eigenvalues. */
    KnownModel(
            String name,
            StateSpace model,
            UnaryOperator<Complex> transfer,
            List<Complex> visiblePoles,
            List<Complex> hiddenPoles) {
        this.name = name;
        this.model = model;
        this.transfer = transfer;
        this.visiblePoles = List.copyOf(visiblePoles);
        this.hiddenPoles = List.copyOf(hiddenPoles);
    }

    KnownModel(String name, StateSpace model, UnaryOperator<Complex> transfer, List<Complex> poles) {
        this(name, model, transfer, poles, List.of());
    }

    /** The realization. */
    public StateSpace model() {
        return model;
    }

    /** The frequency response at a finite frequency in rad/s that is not a pole's. */
    public Complex response(double frequency) {
        return transfer.apply(model.time().point(frequency));
    }

    /** All poles, hidden ones included, the least stable first. Those on the boundary lie on it exactly. */
    public PoleMap poles() {
        List<Complex> all = Stream.concat(visiblePoles.stream(), hiddenPoles.stream())
                .sorted(Comparator.comparingDouble(this::margin))
                .toList();
        return PoleMap.of(
                all.stream().filter(pole -> margin(pole) > 0).toList(),
                all.stream().filter(pole -> margin(pole) == 0).toList(),
                all.stream().filter(pole -> margin(pole) < 0).toList());
    }

    /** The L∞ norm: infinite if the transfer function has a pole on the boundary. */
    public double linfNorm() {
        return visiblePoles.stream().anyMatch(pole -> margin(pole) == 0) ? Double.POSITIVE_INFINITY : peak();
    }

    /** The H∞ norm: infinite unless the transfer function is stable. */
    public double hinfNorm() {
        return hasStableTransfer() ? peak() : Double.POSITIVE_INFINITY;
    }

    /** The H2 norm: infinite unless the transfer function is stable. */
    public double h2Norm() {
        return hasStableTransfer() ? profile().rootEnergy(peak()) : Double.POSITIVE_INFINITY;
    }

    /** The same model with its states in a random order. */
    public KnownModel permuted(Seeded seeded) {
        var order = new ArrayList<>(IntStream.range(0, model.states()).boxed().toList());
        Collections.shuffle(order, seeded.random());
        return new KnownModel(
                name + ", permuted", Realizations.permuted(model, order), transfer, visiblePoles, hiddenPoles);
    }

    /**
     * The same model with other units for each state, the input, the output and time, and for each equation if it has an
     * E. They differ by powers of two up to a million either way, so no digit changes. The truth is in the new units.
     */
    public KnownModel inOtherUnits(Seeded seeded) {
        double[] states = units(seeded, model.states());
        double[] equations = model.isDescriptor() ? units(seeded, model.states()) : states;
        double input = unit(seeded);
        double output = unit(seeded);
        double speed = unit(seeded);
        StateSpace scaled = Realizations.scaled(model, equations, states, input, output);
        // A faster clock leaves the poles of a discrete model where they are.
        double stretch = model.isDiscrete() ? 1 : speed;
        TimeBase time = model.isDiscrete() ? TimeBase.sampled(model.time().period() / speed) : model.time();
        return withPolesMoved(", in other units", scaled.withTime(time), input / output, stretch, 0);
    }

    /**
     * A slightly unstable twin. All poles move outwards, until the least stable lies outside the boundary by a sixteenth
     * of its former margin.
     *
     * @throws IllegalStateException unless this model is stable
     */
    public KnownModel destabilized() {
        PoleMap poles = poles();
        if (!poles.isStable()) {
            throw new IllegalStateException(name + " is not stable");
        }
        double margin = margin(poles.stable().get(0));
        return model.isDiscrete()
                ? withPolesMoved(", destabilized", model, 1, (1 + OVERSHOOT * margin) / (1 - margin), 0)
                : withPolesMoved(", destabilized", model, 1, 1, (1 + OVERSHOOT) * margin);
    }

    /** This model followed by a true integrator: 1/s, or in discrete time 1/(z − 1). */
    public KnownModel integrated() {
        Complex pole = model.isDiscrete() ? Complex.ONE : Complex.ZERO;
        StateSpace integrator = StateSpace.of(Matrix.row(pole.re()), Matrix.row(1), Matrix.row(1));
        return new KnownModel(
                name + ", integrated",
                Realizations.series(model, integrator),
                s -> transfer.apply(s).dividedBy(s.minus(pole)),
                Stream.concat(visiblePoles.stream(), Stream.of(pole)).toList(),
                hiddenPoles);
    }

    /** What kind of model this is, for the name of a test. */
    @Override
    public String toString() {
        return name;
    }

    /** gain·G((s − shift)/stretch), from a realization of gain·G. */
    private KnownModel withPolesMoved(String how, StateSpace start, double gain, double stretch, double shift) {
        UnaryOperator<Complex> move = pole -> pole.times(stretch).plus(Complex.real(shift));
        return new KnownModel(
                name + how,
                Realizations.withPolesMoved(start, stretch, shift),
                s -> transfer.apply(s.minus(Complex.real(shift)).times(1 / stretch))
                        .times(gain),
                visiblePoles.stream().map(move).toList(),
                hiddenPoles.stream().map(move).toList());
    }

    private boolean hasStableTransfer() {
        return visiblePoles.stream().allMatch(pole -> margin(pole) > 0);
    }

    private double margin(Complex pole) {
        return model.isDiscrete() ? 1 - pole.abs() : -pole.re();
    }

    private double peak() {
        if (Double.isNaN(peak)) {
            peak = profile().peak();
        }
        return peak;
    }

    private GainProfile profile() {
        return new GainProfile(frequency -> response(frequency).abs(), visiblePoles, model.time());
    }

    private static double[] units(Seeded seeded, int count) {
        return IntStream.range(0, count).mapToDouble(k -> unit(seeded)).toArray();
    }

    private static double unit(Seeded seeded) {
        return Math.scalb(1.0, seeded.random().nextInt(2 * UNIT_BITS + 1) - UNIT_BITS);
    }
}
