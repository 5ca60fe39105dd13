package org.plectic.cli;

import java.io.PrintStream;
import java.util.function.Consumer;

/** Shows the state of a long solve on one line of a terminal, each over the last. */
final class ProgressLine implements Consumer<String> {
    private static final String CLEAR = "\r\u001b[K";

    /** A line that wraps could not be written over. */
    private static final int WIDTH = 79;

    private final PrintStream terminal;
    private final long started = System.nanoTime();

    ProgressLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    static void clear(PrintStream terminal) {
        terminal.print(CLEAR);
        terminal.flush();
    }

    /** A command that ends within a second shows nothing. */
    @Override
    public void accept(String state) {
        long seconds = (System.nanoTime() - started) / 1_000_000_000;
        if (seconds > 0) {
            String line = seconds + " s  " + state;
            terminal.print(CLEAR + line.substring(0, Math.min(line.length(), WIDTH)));
            terminal.flush();
        }
    }
}
