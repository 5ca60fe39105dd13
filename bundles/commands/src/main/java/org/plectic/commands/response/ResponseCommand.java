package org.plectic.commands.response;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.InvalidInputException;
import org.plectic.api.ValueType;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.api.plot.Axis;
import org.plectic.api.plot.Figure;
import org.plectic.api.plot.Series;
import org.plectic.api.response.FrequencySweep;
import org.plectic.api.response.Sweep;
import org.plectic.api.response.TimeResponse;

/** Tabulates or plots the responses of models. */
@Component
@Named(name = "response", summary = "Sigma, Bode, step and impulse responses, as a table or a plot.")
public final class ResponseCommand implements Command {
    private enum Kind {
        SIGMA,
        BODE,
        STEP,
        IMPULSE
    }

    private static final Parameter<String> MODELS =
            Parameter.operand("MODEL", "A model; several are drawn together.").repeatable();
    private static final Parameter<Kind> KIND = Parameter.option(
            "--kind", "KIND", ValueType.choice(Kind.class), "sigma (the default), bode, step or impulse.");
    private static final Parameter<Double> BAND = Parameter.option(
            "--band", "FROM TO", ValueType.number("a frequency from 0 on", w -> w >= 0), "The frequencies, in rad/s.");
    private static final Parameter<Double> UNTIL = Parameter.option(
            "--until", "T", ValueType.positive(), "The end of a step or impulse response, in seconds.");
    private static final Parameter<Integer> CHANNEL = Parameter.option(
            "--channel", "OUTPUT INPUT", ValueType.integer(1), "Only this channel, counted from 1. Not for sigma.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODELS, KIND, BAND, UNTIL, CHANNEL, Invocation.PLOT);
    }

    @Override
    public String help() {
        return """
                The grid has points on and around each resonance, however narrow. Without --band it reaches a decade
                past the poles, and without --until a response runs until it has settled.

                  plectic response plant.mat small.mat --kind bode --channel 1 1 --plot bode.svg""";
    }

    @Override
    public Report run(Invocation call) {
        Kind kind = call.find(KIND).orElse(Kind.SIGMA);
        boolean overTime = kind == Kind.STEP || kind == Kind.IMPULSE;
        refuse(call, overTime ? BAND : UNTIL, kind);
        if (kind == Kind.SIGMA) {
            refuse(call, CHANNEL, kind);
        }
        List<String> files = call.all(MODELS);
        List<StateSpace> models = files.stream().map(call::model).toList();
        List<Curves> curves = overTime ? overTime(files, models, kind, call) : overFrequency(files, models, kind, call);

        var report = new Report()
                .put("kind", kind)
                .put("responses", curves.stream().map(Curves::json).toList());
        for (Curves one : curves) {
            report.line(title(kind) + " of " + one.file() + ", at " + one.x().length + " points");
            if (!call.has(Invocation.PLOT)) {
                report.table(one.table());
            }
        }
        call.plot(() -> figure(curves, kind));
        return report;
    }

    private static void refuse(Invocation call, Parameter<?> option, Kind kind) {
        if (call.has(option)) {
            throw new InvalidInputException(option.name() + " does not go with --kind " + ValueType.spell(kind) + ".");
        }
    }

    /** Each model chooses its band. Those whose band is narrower than the whole are swept again. */
    private static List<Curves> overFrequency(List<String> files, List<StateSpace> models, Kind kind, Invocation call) {
        Band asked =
                call.has(BAND) ? new Band(call.all(BAND).get(0), call.all(BAND).get(1)) : Band.ALL;
        List<Sweep> own = models.stream()
                .map(model -> call.solve(FrequencySweep.of(model).withBand(asked)))
                .toList();
        Band whole = span(own.stream());
        return IntStream.range(0, files.size())
                .mapToObj(i -> {
                    Sweep sweep = span(Stream.of(own.get(i))).equals(whole)
                            ? own.get(i)
                            : call.solve(FrequencySweep.of(models.get(i)).withBand(whole));
                    return kind == Kind.SIGMA
                            ? Curves.sigma(files.get(i), sweep)
                            : Curves.bode(files.get(i), sweep, channels(models.get(i), call));
                })
                .toList();
    }

    private static Band span(Stream<Sweep> sweeps) {
        DoubleSummaryStatistics all = sweeps.flatMapToDouble(sweep -> Arrays.stream(sweep.frequencies()))
                .summaryStatistics();
        return new Band(all.getMin(), all.getMax());
    }

    /** All models run until the slowest has settled. */
    private static List<Curves> overTime(List<String> files, List<StateSpace> models, Kind kind, Invocation call) {
        List<TimeResponse> problems = models.stream()
                .map(model -> kind == Kind.STEP ? TimeResponse.step(model) : TimeResponse.impulse(model))
                .toList();
        Optional<Double> end = call.find(UNTIL)
                .or(() -> problems.size() == 1
                        ? Optional.empty()
                        : problems.stream()
                                .map(call::solve)
                                .map(alone ->
                                        alone.interval() * (alone.samples().size() - 1))
                                .max(Double::compare));
        return IntStream.range(0, files.size())
                .mapToObj(i -> Curves.overTime(
                        files.get(i),
                        call.solve(end.map(problems.get(i)::until).orElse(problems.get(i))),
                        channels(models.get(i), call),
                        models.get(i).isDiscrete()))
                .toList();
    }

    private static List<Channel> channels(StateSpace model, Invocation call) {
        List<Integer> pair = call.all(CHANNEL);
        List<Channel> chosen = Channel.allOf(model).stream()
                .filter(channel -> pair.isEmpty() || pair.equals(List.of(channel.output() + 1, channel.input() + 1)))
                .toList();
        if (chosen.isEmpty()) {
            throw new InvalidInputException("--channel names an output and an input, and the model has "
                    + model.outputs() + " and " + model.inputs() + ".");
        }
        return chosen;
    }

    private static Figure figure(List<Curves> curves, Kind kind) {
        boolean alone = curves.size() == 1;
        String title = title(kind) + (alone ? " of " + curves.get(0).file() : "");
        Function<String, List<Series>> series = quantity ->
                curves.stream().flatMap(one -> one.series(quantity, alone)).toList();
        return switch (kind) {
            case SIGMA ->
                Figure.of(
                        title, Figures.FREQUENCY, Axis.log(Curves.SINGULAR_VALUE), series.apply(Curves.SINGULAR_VALUE));
            case BODE ->
                Figure.of(title, Figures.FREQUENCY, Axis.linear(Curves.MAGNITUDE), series.apply(Curves.MAGNITUDE))
                        .withPanel(Axis.linear(Curves.PHASE), series.apply(Curves.PHASE));
            case STEP, IMPULSE ->
                Figure.of(
                        title,
                        Axis.linear(curves.get(0).abscissa()),
                        Axis.linear(Curves.OUTPUT),
                        series.apply(Curves.OUTPUT));
        };
    }

    private static String title(Kind kind) {
        return switch (kind) {
            case SIGMA -> "Singular values";
            case BODE -> "Bode diagram";
            case STEP -> "Step response";
            case IMPULSE -> "Impulse response";
        };
    }
}
