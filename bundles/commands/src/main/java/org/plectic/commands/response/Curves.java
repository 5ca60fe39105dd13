package org.plectic.commands.response;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.command.Report;
import org.plectic.api.plot.Series;
import org.plectic.api.response.Sweep;
import org.plectic.api.response.Transient;

/** One model's response as columns of numbers over one abscissa. */
record Curves(String file, String abscissa, double[] x, Series.Style style, List<Column> columns) {
    static final String SINGULAR_VALUE = "singular value";
    static final String MAGNITUDE = "magnitude (dB)";
    static final String PHASE = "phase (degrees)";
    static final String OUTPUT = "output";

    record Column(String quantity, String name, double[] values) {}

    static Curves sigma(String file, Sweep sweep) {
        List<Column> columns = IntStream.range(
                        0, sweep.points().get(0).singularValues().size())
                .mapToObj(k -> new Column(
                        SINGULAR_VALUE,
                        "σ" + (k + 1),
                        sweep.map(point -> point.singularValues().get(k))))
                .toList();
        return new Curves(file, Figures.FREQUENCY.label(), sweep.frequencies(), Series.Style.LINE, columns);
    }

    static Curves bode(String file, Sweep sweep, List<Channel> channels) {
        var columns = new ArrayList<Column>();
        for (Channel channel : channels) {
            columns.add(new Column(
                    MAGNITUDE,
                    channel.name(),
                    sweep.map(point -> 20 * Math.log10(channel.at(point).abs()))));
            columns.add(new Column(PHASE, channel.name(), channel.phase(sweep)));
        }
        return new Curves(file, Figures.FREQUENCY.label(), sweep.frequencies(), Series.Style.LINE, columns);
    }

    static Curves overTime(String file, Transient response, List<Channel> channels, boolean discrete) {
        List<Column> columns = channels.stream()
                .map(channel -> new Column(OUTPUT, channel.name(), response.channel(channel.output(), channel.input())))
                .toList();
        return new Curves(
                file, "time (s)", response.times(), discrete ? Series.Style.STAIRS : Series.Style.LINE, columns);
    }

    /** The curves of one quantity. Beside other models, the singular values of one model share a colour. */
    Stream<Series> series(String quantity, boolean alone) {
        List<Column> shown = columns.stream()
                .filter(column -> column.quantity().equals(quantity))
                .toList();
        boolean byFile = quantity.equals(SINGULAR_VALUE) || shown.size() == 1;
        return shown.stream().map(column -> {
            String name = alone ? column.name() : file + (byFile ? "" : ": " + column.name());
            return Series.of(name, style, x, column.values());
        });
    }

    Map<String, Object> json() {
        var json = new LinkedHashMap<String, Object>();
        json.put("file", file);
        json.put(abscissa.equals(Figures.FREQUENCY.label()) ? "frequencies" : "times", x);
        json.put("curves", columns.stream().map(Curves::json).toList());
        return json;
    }

    private static Map<String, Object> json(Column column) {
        var json = new LinkedHashMap<String, Object>();
        json.put("quantity", column.quantity());
        json.put("name", column.name());
        json.put("values", column.values());
        return json;
    }

    List<List<String>> table() {
        var rows = new ArrayList<List<String>>();
        Stream<String> headings = columns.stream()
                .map(column -> column.name() + (column.quantity().contains("(") ? ", " + column.quantity() : ""));
        rows.add(Stream.concat(Stream.of(abscissa), headings).toList());
        IntStream.range(0, x.length)
                .mapToObj(k -> Stream.concat(
                                Stream.of(Report.digits(x[k], 8)),
                                columns.stream().map(column -> Report.number(column.values()[k])))
                        .toList())
                .forEach(rows::add);
        return rows;
    }
}
