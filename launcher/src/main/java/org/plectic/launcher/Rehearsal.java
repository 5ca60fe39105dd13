package org.plectic.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** Runs the common commands on a made-up model, so that the JVM can archive the classes that they load. */
public final class Rehearsal {
    private static final int ORDER = 40;
    private static final List<String> COMMANDS = List.of(
            "convert $.json $.mat",
            "norm $.mat",
            "norm $.json --explain --method level-set",
            "norm $.mat --kind h2 --json",
            "info $.mat",
            "care $.mat",
            "lyap $.mat",
            "reduce $.mat --order 2",
            "solvers",
            "--help");

    private Rehearsal() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException, BundleException, InterruptedException {
        try {
            String file = Path.of(arguments[0], "model").toString();
            Files.writeString(Path.of(file + ".json"), chainOfOscillators());
            ToIntFunction<String[]> commandLine = Main.start(Installation.ofThisLauncher(), List.of());
            for (String command : COMMANDS) {
                int exit = commandLine.applyAsInt(Arrays.stream(command.split(" ", -1))
                        .map(word -> word.replace("$", file))
                        .toArray(String[]::new));
                System.out.println(command + ": exit " + exit);
            }
        } finally {
            System.exit(0);
        }
    }

    private static String chainOfOscillators() {
        var a = new double[ORDER][ORDER];
        var b = new double[ORDER][2];
        var c = new double[2][ORDER];
        for (int k = 0; k < ORDER; k++) {
            a[k][k] = -0.01 * (k + 1);
            if (k > 0) {
                a[k][k - 1] = -k;
                a[k - 1][k] = k;
            }
            b[k][k % 2] = 1;
            c[k % 2][k] = 1;
        }
        return "{\"A\": " + Arrays.deepToString(a) + ", \"B\": " + Arrays.deepToString(b) + ", \"C\": "
                + Arrays.deepToString(c) + "}";
    }
}
