package org.plectic.shell;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jline.builtins.Completers;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.plectic.api.command.Session;

/** Where the shell's lines come from: an editor with history and completion on a terminal, else the plain input. */
interface Prompt extends Closeable {
    /** Takes what names the commands, and what to do on Ctrl-C while one runs. */
    static Prompt on(Session.Console console, Supplier<List<String>> commands, Runnable interrupt) throws IOException {
        Terminal terminal;
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try {
            // JLine looks for its own providers there.
            Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
            terminal = TerminalBuilder.builder().system(true).dumb(false).build();
        } catch (IllegalStateException noTerminal) {
            return new Piped(new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8)));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
        Completer names = new StringsCompleter(commands::get);
        Completer files = new Completers.FileNameCompleter();
        return new Edited(LineReaderBuilder.builder()
                .terminal(terminal)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .completer(
                        (reader, line, found) -> (line.wordIndex() == 0 ? names : files).complete(reader, line, found))
                .build());
    }

    boolean isInteractive();

    /** Null at the end of the input. */
    @Nullable
    String next() throws IOException;

    record Piped(BufferedReader in) implements Prompt {
        @Override
        public boolean isInteractive() {
            return false;
        }

        @Override
        public @Nullable String next() throws IOException {
            return in.readLine();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    record Edited(LineReader reader) implements Prompt {
        @Override
        public boolean isInteractive() {
            return true;
        }

        @Override
        public @Nullable String next() {
            try {
                return reader.readLine("plectic> ");
            } catch (UserInterruptException discarded) {
                return "";
            } catch (EndOfFileException end) {
                return null;
            }
        }

        @Override
        public void close() throws IOException {
            reader.getTerminal().close();
        }
    }
}
