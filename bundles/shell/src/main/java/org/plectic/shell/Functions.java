package org.plectic.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.plectic.api.Request;
import org.plectic.api.command.Commands;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Session;

/** Plectic's commands as Gogo functions, in the scope {@code plectic}, for as long as one shell runs. */
final class Functions implements Session {
    static final String SCOPE = "plectic";

    private static final String HELP = "help";

    private final BundleContext framework;
    private final Commands commands;
    private final Invocation shell;
    private final Map<String, ServiceRegistration<?>> registered = new HashMap<>();
    private volatile boolean cancelled;

    Functions(BundleContext framework, Commands commands, Invocation shell) {
        this.framework = framework;
        this.commands = commands;
        this.shell = shell;
    }

    /** Comes before each line, since the last may have started a bundle with new commands. */
    void update() {
        cancelled = false;
        registered.computeIfAbsent(HELP, this::register);
        commands.names().forEach(name -> registered.computeIfAbsent(name, this::register));
    }

    void cancel() {
        cancelled = true;
    }

    void withdraw() {
        registered.values().forEach(ServiceRegistration::unregister);
    }

    @Override
    public Path resolve(String file) {
        return shell.path(file);
    }

    @Override
    public Request request() {
        return shell.request().withProgress(state -> {}).withCancellation(() -> cancelled);
    }

    @Override
    public boolean mayLoadPlugins() {
        return shell.session().mayLoadPlugins();
    }

    private ServiceRegistration<?> register(String name) {
        return framework.registerService(
                Function.class,
                (session, arguments) -> name.equals(HELP) ? help(session, arguments) : run(name, arguments),
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, SCOPE, CommandProcessor.COMMAND_FUNCTION, name)));
    }

    private @Nullable Object help(CommandSession session, List<Object> topics) throws Exception {
        if (topics.isEmpty()) {
            System.out.println("Plectic:    " + String.join(", ", commands.names()));
            System.out.println("Framework:  lb, install, start, update, stop, uninstall, headers, scr:list, scr:info");
            System.out.println("`help COMMAND` describes one, and `felix:help` lists more.");
            return null;
        }
        return commands.names().contains(topics.get(0).toString())
                ? run(HELP, topics)
                : session.execute("felix:help " + topics.get(0));
    }

    /** Gogo points the system's streams at the command's own, which may be pipes. */
    private @Nullable Object run(String name, List<Object> arguments) {
        var words = new ArrayList<>(List.of(name));
        arguments.forEach(argument -> words.add(String.valueOf(argument)));
        commands.run(words, this).print(System.out, System.err);
        return null;
    }
}
