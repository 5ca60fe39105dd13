package org.plectic.testkit;

import java.util.List;
import java.util.stream.DoubleStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/** gain·Π(s − zero)/Π(s − pole), with real zeros. Its denominator holds the coefficients that its realization gets. */
record Section(double gain, List<Double> zeros, List<Complex> poles, List<Double> denominator) {
    /** With gain 1, this complex pole and its conjugate. The poles are those of the coefficients as they are rounded. */
    static Section biquad(Complex pole, List<Double> zeros) {
        double re = pole.re();
        double product = re * re + pole.im() * pole.im();
        var rounded = new Complex(re, Math.sqrt(Math.fma(-re, re, product)));
        return new Section(1, zeros, List.of(rounded, rounded.conjugate()), List.of(1.0, -2 * re, product));
    }

    /** With gain 1. The coefficients are sums of terms of one sign, and so accurate, if no root is positive. */
    static Section ofRealRoots(List<Double> zeros, List<Double> poles) {
        return new Section(1, zeros, poles.stream().map(Complex::real).toList(), coefficients(poles));
    }

    /** The sections in series, each in companion form. */
    static KnownModel cascade(String name, List<Section> sections, TimeBase time) {
        StateSpace model = sections.stream()
                .map(Section::realization)
                .reduce(Realizations::series)
                .orElseThrow();
        List<Complex> poles =
                sections.stream().flatMap(section -> section.poles.stream()).toList();
        return new KnownModel(name, model.withTime(time), s -> product(sections, s), poles);
    }

    private static Complex product(List<Section> sections, Complex s) {
        Complex value = Complex.ONE;
        for (Section section : sections) {
            value = value.times(section.at(s));
        }
        return value;
    }

    Section withGain(double newGain) {
        return new Section(newGain, zeros, poles, denominator);
    }

    Section withUnitGainAt(Complex s) {
        return withGain(gain / at(s).abs());
    }

    /** Zeros and poles take turns, so that no partial product overflows. */
    private Complex at(Complex s) {
        Complex value = Complex.real(gain);
        for (int k = 0; k < poles.size(); k++) {
            value = value.dividedBy(s.minus(poles.get(k)));
            if (k < zeros.size()) {
                value = value.times(s.minus(Complex.real(zeros.get(k))));
            }
        }
        return value;
    }

    private StateSpace realization() {
        return Realizations.companion(
                coefficients(zeros).stream().mapToDouble(c -> gain * c).toArray(),
                denominator.stream().mapToDouble(c -> c).toArray());
    }

    private static List<Double> coefficients(List<Double> roots) {
        var coefficients = new double[roots.size() + 1];
        coefficients[0] = 1;
        for (double root : roots) {
            for (int k = roots.size(); k > 0; k--) {
                coefficients[k] -= root * coefficients[k - 1];
            }
        }
        return DoubleStream.of(coefficients).boxed().toList();
    }
}
