package org.plectic.shell;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plectic.api.InvalidInputException;
import org.plectic.api.command.Command;
import org.plectic.api.command.Commands;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;
import org.plectic.api.command.Session;

/** A Gogo session on the console, with Plectic's commands beside the framework's. */
@Component
@Named(name = "shell", summary = "Open a shell in which to solve, and to install, update and stop bundles.")
public final class ShellCommand implements Command {
    private static final Set<String> FAREWELLS = Set.of("exit", "quit");
    private static final String GREETING = "Plectic's commands work here, beside lb, install, start, update, stop and"
            + " uninstall.\nTab completes, `help` lists all, Ctrl-C cancels a solve, and `exit` leaves.";

    private final BundleContext framework;
    private final CommandProcessor gogo;
    private final Commands commands;

    /** Called by the framework. */
    @Activate
    public ShellCommand(BundleContext framework, @Reference CommandProcessor gogo, @Reference Commands commands) {
        this.framework = framework;
        this.gogo = gogo;
        this.commands = commands;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public String help() {
        return """
                This is Apache Felix Gogo. One process serves all commands, so each answers without a start-up.
                The choices of solvers and the limits given to shell hold for every command.
                  plectic> install mine/target/acme.mine.jar
                  plectic> start 31
                  plectic> norm plant.mat --use acme.mine""";
    }

    @Override
    public Report run(Invocation call) {
        Session.Console console = call.session()
                .console()
                .orElseThrow(() -> new InvalidInputException("shell runs only from the command line."));
        var functions = new Functions(framework, commands, call);
        try (CommandSession session = gogo.createSession(console.in(), console.out(), console.err());
                Prompt prompt = Prompt.on(console, () -> namesIn(session), functions::cancel)) {
            session.currentDir(call.path("").toAbsolutePath());
            session.put("SCOPE", Functions.SCOPE + ":felix:*");
            if (prompt.isInteractive()) {
                console.out().println(GREETING);
            }
            functions.update();
            for (String line = prompt.next(); line != null && !FAREWELLS.contains(line.strip()); line = prompt.next()) {
                functions.update();
                execute(line, session, console);
            }
        } catch (IOException broken) {
            throw new InvalidInputException("The terminal cannot be read: " + broken.getMessage());
        } finally {
            functions.withdraw();
        }
        return Report.alreadyPrinted();
    }

    private static void execute(String line, CommandSession session, Session.Console console) {
        try {
            Object result = session.execute(line);
            if (result != null) {
                console.out().println(session.format(result, Converter.INSPECT));
            }
        } catch (Exception failure) {
            console.err().println("plectic: " + Objects.toString(failure.getMessage(), failure.toString()));
        }
    }

    /** Gogo lists its commands as {@code scope:name}. */
    private static List<String> namesIn(CommandSession session) {
        return ((Collection<?>) session.get(".commands"))
                .stream()
                        .map(name -> name.toString().replaceFirst(".*:", ""))
                        .distinct()
                        .toList();
    }
}
