package org.plectic.api.command;

import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.plectic.api.PlecticException;
import org.plectic.api.Problem;
import org.plectic.api.Trace;

/** How a command ended. */
@ProviderType
public interface Outcome {
    /** The exit status: 0 if there is an answer. */
    int exitStatus();

    /** Why there is no answer. */
    Optional<PlecticException> error();

    /** What the command found; empty of content after an error. */
    Report report();

    /** The command's main problem, if it came as far as stating it. */
    Optional<Problem<?>> problem();

    /** How the answer was reached, if a solver ran. */
    Optional<Trace> trace();

    /** What limits the answer. */
    List<String> warnings();

    /** The time spent in solvers. */
    double seconds();

    /** The object that {@code --json} prints, with {@code exit} added, on one line. */
    String json();

    /** What the command line prints on standard output, under the options given. */
    String output();

    /** Prints as the command line does: the output on the first stream, warnings and the error on the second. */
    default void print(PrintStream out, PrintStream err) {
        out.print(output());
        out.flush();
        warnings().forEach(warning -> err.println("warning: " + warning));
        error().ifPresent(error -> err.println("plectic: " + error.getMessage()));
    }
}
