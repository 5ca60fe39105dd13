package example.distance;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;

/** Reads A and states the problem. File formats, --json, --explain and the rest come with every command. */
@Component
@Named(name = "distance", summary = "The distance from a matrix A to the nearest unstable one.")
public final class DistanceCommand implements Command {
    private static final Parameter<String> FILE = Parameter.operand("FILE", "Holds the A of ẋ = Ax.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Report run(Invocation call) {
        Margin margin = call.solve(call.read(call.get(FILE), file -> new DistanceToInstability(file.get("A"))));
        String where = margin.frequency().isPresent()
                ? " at " + Report.number(margin.frequency().getAsDouble()) + " rad/s"
                : ", since A is not stable";
        return new Report()
                .put("value", margin.distance())
                .put("frequency", margin.frequency())
                .line("distance", Report.digits(margin.distance(), 10) + where);
    }
}
