package org.plectic.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plectic.api.Request;
import org.plectic.api.command.Commands;
import org.plectic.api.command.Outcome;
import org.plectic.api.command.Session;

/** The program's entry, which the launcher calls: results to standard output, all else to standard error. */
@Component(service = ToIntFunction.class, property = "plectic.main=true")
public final class Terminal implements ToIntFunction<String[]>, Session {
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Commands commands;
    private final PrintStream out = utf8(FileDescriptor.out);
    private final PrintStream err = utf8(FileDescriptor.err);
    private volatile boolean progressShown;

    /** Called by the framework. */
    @Activate
    public Terminal(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        List<String> words = List.of(arguments);
        Outcome outcome = commands.run(words, this);
        if (progressShown) {
            err.print(CLEAR_LINE);
        }
        out.print(outcome.output());
        out.flush();
        outcome.warnings().forEach(warning -> err.println("warning: " + warning));
        outcome.error().ifPresent(error -> err.println("plectic: " + error.getMessage()));
        return outcome.exitStatus();
    }

    @Override
    public Request request() {
        return !Boolean.getBoolean("plectic.progress")
                ? Request.defaults()
                : Request.defaults().withProgress(this::showProgress);
    }

    @Override
    public Optional<Console> console() {
        return Optional.of(new Console(System.in, out, err));
    }

    private void showProgress(String state) {
        progressShown = true;
        err.print(CLEAR_LINE + state);
        err.flush();
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
