package org.plectic.commands.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.plot.Axis;
import org.plectic.api.plot.Figure;
import org.plectic.api.plot.Series;
import org.plectic.api.response.FrequencySweep;
import org.plectic.api.response.Sweep;

/** The figures that commands draw for {@code --plot}. */
public final class Figures {
    /** The horizontal axis of a frequency response. */
    public static final Axis FREQUENCY = Axis.log("frequency (rad/s)");

    /** The vertical axis of a largest singular value. */
    public static final Axis GAIN = Axis.log("gain");

    private Figures() {}

    /** The largest singular value over frequency. */
    public static Series gain(String name, Sweep sweep) {
        return Series.of(name, Series.Style.LINE, sweep.frequencies(), sweep.map(Sweep.Point::gain));
    }

    /** Another model's response over the same band. */
    public static Sweep sweepLike(Sweep first, StateSpace model, Invocation call) {
        double[] grid = first.frequencies();
        return call.solveAlso(FrequencySweep.of(model).withBand(new Band(grid[0], grid[grid.length - 1])));
    }

    /** The gain, with its peak marked. A peak at 0 or at infinity is marked by its level alone. */
    public static Figure peak(String norm, PeakGain problem, Peak peak, Invocation call) {
        Sweep sweep = call.solveAlso(
                FrequencySweep.of(problem.model()).withBand(problem.band()).including(List.of(peak.frequency())));
        var series = new ArrayList<>(List.of(gain("gain", sweep)));
        if (peak.isInfinite()) {
            return Figure.of(norm + " is infinite: " + peak.reason().orElse(""), FREQUENCY, GAIN, series);
        }
        series.add(Series.level("peak", peak.value()));
        series.add(Series.of("peak", Series.Style.DOTS, new double[] {peak.frequency()}, new double[] {peak.lower()}));
        String title = norm + " " + Report.number(peak.value()) + " at " + Report.number(peak.frequency()) + " rad/s";
        return Figure.of(title, FREQUENCY, GAIN, series);
    }

    /** What decides passivity, over frequency, with the bands of violation shaded. */
    public static Figure passivity(
            String title, StateSpace model, boolean positiveReal, List<Band> bands, Invocation call) {
        List<Double> included = bands.stream()
                .flatMap(band -> Stream.of(band.from(), (band.from() + band.to()) / 2, band.to()))
                .toList();
        Sweep sweep = call.solveAlso(FrequencySweep.of(model).including(included));
        String quantity = positiveReal ? "least eigenvalue of G + G*" : "gain";
        double[] values = sweep.map(positiveReal ? Figures::leastHermitianEigenvalue : Sweep.Point::gain);
        List<Series> series = List.of(
                Series.of(quantity, Series.Style.LINE, sweep.frequencies(), values),
                Series.level("limit", positiveReal ? 0 : 1));
        return Figure.of(title, FREQUENCY, Axis.linear(quantity), series)
                .withShades(bands.stream()
                        .map(band -> new Figure.Shade("violation", band.from(), band.to()))
                        .toList());
    }

    /** Eigenvalues in the complex plane, those exactly on the imaginary axis in a colour of their own. */
    public static Figure spectrum(String title, List<Complex> eigenvalues) {
        Map<Boolean, List<Complex>> onAxis = eigenvalues.stream().collect(Collectors.partitioningBy(z -> z.re() == 0));
        var series = new ArrayList<Series>();
        onAxis.forEach((imaginary, group) -> {
            if (!group.isEmpty()) {
                series.add(Series.of(
                        imaginary ? "on the imaginary axis" : "off the axis",
                        Series.Style.DOTS,
                        group.stream().mapToDouble(Complex::re).toArray(),
                        group.stream().mapToDouble(Complex::im).toArray()));
            }
        });
        return Figure.of(title, Axis.linear("real part"), Axis.linear("imaginary part"), series);
    }

    /** The real matrix [X −Y; Y X] has the eigenvalues of X + iY, each twice. */
    private static double leastHermitianEigenvalue(Sweep.Point point) {
        SimpleMatrix x = SimpleMatrix.wrap(point.response().realPart().dense());
        SimpleMatrix y = SimpleMatrix.wrap(point.response().imaginaryPart().dense());
        SimpleMatrix real = x.concatColumns(y.negative()).concatRows(y.concatColumns(x));
        return real.plus(real.transpose()).eig().getEigenvalues().stream()
                .mapToDouble(lambda -> lambda.real)
                .min()
                .orElseThrow();
    }
}
