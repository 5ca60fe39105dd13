package org.plectic.commands.equations;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;

/** The discrete algebraic Riccati equation. */
@Component
@Named(name = "dare", summary = "Solve a discrete algebraic Riccati equation, for X and the optimal gain K.")
public final class DareCommand implements Command {
    @Override
    public List<Parameter<?>> parameters() {
        return RiccatiCommand.PARAMETERS;
    }

    @Override
    public Report run(Invocation call) {
        return RiccatiCommand.run(call, true);
    }

    @Override
    public String help() {
        return """
                  A'XA - E'XE - (A'XB + S) inv(R + B'XB) (A'XB + S)' + Q = 0

                """ + RiccatiCommand.VARIABLES + """
                A and R may be singular.

                  plectic dare examples/sampled-regulator.json -o gain.mat
                """;
    }
}
