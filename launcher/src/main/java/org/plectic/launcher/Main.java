package org.plectic.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** The {@code plectic} command: starts the installation's bundles and hands the arguments to the command line's. */
public final class Main {
    private static final int BROKEN_INSTALLATION = 1;

    private Main() {}

    /** Runs one command and ends the process with its exit code. */
    public static void main(String[] arguments) {
        // Results go to the file descriptor itself. Whatever a bundle prints must not get between them.
        System.setOut(System.err);
        int exit = BROKEN_INSTALLATION;
        try {
            exit = run(Installation.ofThisLauncher(), completed(arguments));
        } catch (IOException | BundleException | IllegalStateException e) {
            System.err.println("plectic: cannot start: " + e.getMessage());
        } catch (RuntimeException | Error e) {
            e.printStackTrace(System.err);
        }
        System.exit(exit);
    }

    private static String[] completed(String[] arguments) {
        var words = new ArrayList<>(arguments.length == 0 ? List.of("--help") : List.of(arguments));
        String plugins = System.getenv("PLECTIC_PLUGINS");
        if (plugins != null && !plugins.isEmpty()) {
            words.addAll(0, List.of("--plugins", plugins));
        }
        return words.toArray(new String[0]);
    }

    @SuppressWarnings("unchecked")
    private static int run(Installation installation, String[] arguments) throws IOException, BundleException {
        var settings = Container.settings();
        settings.put("plectic.home", installation.home().toString());
        if (VectorModule.load()) {
            settings.put("org.osgi.framework.system.packages.extra", VectorModule.NAME);
        }
        var container = Container.start(settings);
        Runtime.getRuntime().addShutdownHook(new Thread(container::discardStorage));
        container.run(installation.bundlesFor(List.of(arguments)));
        return container.service(ToIntFunction.class, "(plectic.main=true)").applyAsInt(arguments);
    }
}
