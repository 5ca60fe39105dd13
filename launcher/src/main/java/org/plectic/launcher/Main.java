package org.plectic.launcher;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** The {@code plectic} command: starts the installation's bundles and hands the arguments to the command line's. */
public final class Main {
    private static final int BROKEN_INSTALLATION = 1;

    private Main() {}

    /** Runs one command and ends the process with its exit code. */
    public static void main(String[] arguments) {
        int exit = BROKEN_INSTALLATION;
        try {
            exit = run(Installation.ofThisLauncher(), arguments);
        } catch (IOException | BundleException | IllegalStateException e) {
            System.err.println("plectic: cannot start: " + e.getMessage());
        } catch (RuntimeException | Error e) {
            e.printStackTrace(System.err);
        }
        System.out.flush();
        System.exit(exit);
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
