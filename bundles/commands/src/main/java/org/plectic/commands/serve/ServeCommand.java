package org.plectic.commands.serve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.plectic.api.InvalidInputException;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;

/** Stands for the workbench in the list of commands, so that no other command has to load a web server. */
@Component
@Named(name = "serve", summary = "Open the workbench: a local web page, and a JSON API over these commands.")
public final class ServeCommand implements Command {
    @Reference(target = "(plectic.feature=workbench)", cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Command workbench;

    @Override
    public List<Parameter<?>> parameters() {
        return workbench().parameters();
    }

    @Override
    public String help() {
        return workbench().help();
    }

    @Override
    public Report run(Invocation call) {
        return workbench().run(call);
    }

    private Command workbench() {
        return Optional.ofNullable(workbench)
                .orElseThrow(() -> new InvalidInputException("The workbench runs only as `plectic serve`."));
    }
}
