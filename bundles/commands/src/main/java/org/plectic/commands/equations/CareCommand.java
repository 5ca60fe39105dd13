package org.plectic.commands.equations;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;

/** The continuous algebraic Riccati equation. */
@Component
@Named(name = "care", summary = "Solve a continuous algebraic Riccati equation, for X and the optimal gain K.")
public final class CareCommand implements Command {
    @Override
    public List<Parameter<?>> parameters() {
        return RiccatiCommand.PARAMETERS;
    }

    @Override
    public Report run(Invocation call) {
        return RiccatiCommand.run(call, false);
    }

    @Override
    public String help() {
        return """
                  A'XE + E'XA - (E'XB + S) inv(R) (E'XB + S)' + Q = 0

                """ + RiccatiCommand.VARIABLES + """
                For a large sparse A with C, the result is a factor Z of low rank, with X = ZZ'.

                  plectic care examples/regulator.json --condition
                """;
    }
}
