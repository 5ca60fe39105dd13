package org.plectic.commands.equations;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.ValueType;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.norm.Band;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.sparse.AxisSweep;
import org.plectic.api.sparse.ImaginaryEigenvalues;

/** Tests an optimal control problem, or any real even pencil, for imaginary eigenvalues. */
@Component
@Named(name = "axis", summary = "The imaginary eigenvalues of a large sparse even pencil or optimal control problem.")
public final class AxisCommand implements Command {
    private static final int MOST_SHOWN = 20;
    private static final Parameter<String> FILE = Parameter.operand("FILE", "The file that holds the matrices.");
    private static final Parameter<Double> UP_TO = Parameter.option(
            "--up-to", "W", ValueType.positive(), "End at this frequency, and not at the spectral radius.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, UP_TO);
    }

    @Override
    public String help() {
        return """
                FILE holds an even pencil as N and M, or the matrices of `plectic care`. An optimal
                control problem whose pencil has an imaginary eigenvalue has no stabilizing solution.
                The weights may be indefinite. A singular R needs --up-to.

                  plectic axis examples/rod.m --map R=Rdisturbance
                """;
    }

    @Override
    public Report run(Invocation call) {
        ImaginaryEigenvalues whole = call.read(call.get(FILE), variables -> {
            var file = new EquationFile(variables);
            return file.find("M").isPresent() && file.find("A").isEmpty()
                    ? ImaginaryEigenvalues.of(EvenPencil.of(file.get("N"), file.get("M")))
                    : ImaginaryEigenvalues.of(RiccatiCommand.equation(file));
        });
        AxisSweep sweep = call.solve(
                call.find(UP_TO).map(end -> whole.withBand(new Band(0, end))).orElse(whole));
        var report = new Report()
                .put("frequencies", sweep.frequencies())
                .put("doubtful", sweep.doubtful())
                .put("complete", sweep.isComplete())
                .line("imaginary", sweep.frequencies().isEmpty() ? "none" : listed(sweep.frequencies()));
        if (!sweep.doubtful().isEmpty()) {
            report.line("perhaps imaginary", listed(sweep.doubtful()));
        }
        return report.line(
                "covered",
                sweep.isComplete()
                        ? call.find(UP_TO)
                                .map(end -> "up to " + Report.number(end) + " rad/s")
                                .orElse("the whole axis")
                        : "a part of the axis only; see the option sweep-shifts");
    }

    private static String listed(List<Double> frequencies) {
        String more = frequencies.size() > MOST_SHOWN ? ", and more, which --json lists" : "";
        return frequencies.stream()
                .limit(MOST_SHOWN)
                .map(frequency -> "±" + Report.number(frequency) + "i")
                .collect(Collectors.joining(", ", "", more));
    }
}
