package org.plectic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;

/** Butterworth filters as biquads, from the most damped to the least, each with gain 1 in the middle of the passband. */
final class Filters {
    private Filters() {}

    static List<Section> lowpass(int sections, double cutoff, TimeBase time) {
        double edge = warped(cutoff, time);
        return prototype(2 * sections).stream()
                .limit(sections)
                .map(pole -> section(pole.times(edge), time, List.of(), List.of(-1.0, -1.0)))
                .map(section -> section.withUnitGainAt(time.point(0)))
                .toList();
    }

    static List<Section> bandpass(int sections, double from, double to, TimeBase time) {
        double low = warped(from, time);
        double high = warped(to, time);
        HardModels.require(low < high && high <= 4 * low, "a band is up to two octaves wide");
        Complex centre = Complex.imaginary(Math.sqrt(low * high));
        Complex middle = time.isDiscrete() ? bilinear(centre) : centre;
        var result = new ArrayList<Section>();
        for (Complex pole : prototype(sections)) {
            // The prototype's variable is (s² + low·high)/((high − low)s). A conjugate pole gives the conjugate roots.
            Complex half = pole.times((high - low) / 2);
            Complex root = half.times(half).minus(Complex.real(low * high)).sqrt();
            Complex upper = root.im() > 0 ? half.plus(root) : half.minus(root);
            result.add(section(upper, time, List.of(0.0), List.of(1.0, -1.0)).withUnitGainAt(middle));
        }
        return result;
    }

    /** The same product, as design programs deliver it: every numerator but the first is monic. */
    static List<Section> withGainInFirst(List<Section> sections) {
        double gain = sections.stream().mapToDouble(Section::gain).reduce(1, (x, y) -> x * y);
        HardModels.require(gain > 1e-280 && gain < 1e280, "the whole gain is beyond the range of a double");
        return IntStream.range(0, sections.size())
                .mapToObj(k -> sections.get(k).withGain(k == 0 ? gain : 1))
                .toList();
    }

    /** The poles of the lowpass with cutoff 1: the upper half from the most damped on, then the others. */
    private static List<Complex> prototype(int order) {
        var poles = new ArrayList<Complex>();
        for (int k = order / 2 - 1; k >= 0; k--) {
            poles.add(Complex.polar(1, Math.PI / 2 * (1 + (2.0 * k + 1) / order)));
        }
        poles.addAll(poles.stream().map(Complex::conjugate).toList());
        if (order % 2 == 1) {
            poles.add(Complex.real(-1));
        }
        return poles;
    }

    private static Section section(Complex pole, TimeBase time, List<Double> analogZeros, List<Double> digitalZeros) {
        return time.isDiscrete() ? Section.biquad(bilinear(pole), digitalZeros) : Section.biquad(pole, analogZeros);
    }

    /** The analog frequency that the bilinear map takes to this one. */
    private static double warped(double frequency, TimeBase time) {
        HardModels.require(!time.isFractional(), "a filter's time is continuous or discrete");
        HardModels.require(
                frequency > 0 && frequency < time.highestFrequency(),
                "an edge lies between 0 and the highest frequency");
        return time.isDiscrete() ? Math.tan(frequency * time.period() / 2) : frequency;
    }

    private static Complex bilinear(Complex s) {
        return Complex.ONE.plus(s).dividedBy(Complex.ONE.minus(s));
    }
}
