package org.plectic.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.plectic.api.Registry;
import org.plectic.api.command.Command;
import org.plectic.api.command.Commands;
import org.plectic.api.command.Named;
import org.plectic.api.command.Outcome;
import org.plectic.api.command.Plugins;
import org.plectic.api.command.Session;
import org.plectic.api.io.DataFiles;

/** Publishes the interpreter over the framework's command services. A command is loaded when it first runs. */
@Component(service = Commands.class)
public final class CommandsComponent implements Commands, Interpreter.Directory {
    private final List<ServiceReference<Command>> services = new CopyOnWriteArrayList<>();
    private final BundleContext framework;
    private final Interpreter interpreter;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable DataFiles files;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Plugins plugins;

    /** Called by the framework. */
    @Activate
    public CommandsComponent(BundleContext framework, @Reference Registry registry) {
        this.framework = framework;
        this.interpreter = new Interpreter(registry, new CurrentFiles(() -> files), this);
    }

    @Reference(
            target = "(plectic.command.name=*)",
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addCommand(ServiceReference<Command> service) {
        services.add(service);
    }

    void removeCommand(ServiceReference<Command> service) {
        services.remove(service);
    }

    @Override
    public Outcome run(List<String> words, Session session) {
        return interpreter.run(words, session);
    }

    @Override
    public List<String> names() {
        return interpreter.names();
    }

    @Override
    public SortedMap<String, String> summaries() {
        var summaries = new TreeMap<String, String>();
        services.forEach(service -> summaries.put(property(service, "name"), property(service, "summary")));
        return summaries;
    }

    /** Of two commands with one name, the later one runs. */
    @Override
    public Optional<Command> find(String name) {
        return services.stream()
                .filter(service -> property(service, "name").equals(name))
                .reduce((earlier, later) -> later)
                .map(framework::getService);
    }

    @Override
    public Optional<Plugins> plugins() {
        return Optional.ofNullable(plugins);
    }

    @Override
    public String version() {
        return framework.getBundle().getVersion().toString();
    }

    private static String property(ServiceReference<?> service, String name) {
        return Objects.toString(service.getProperty(Named.PREFIX_ + name), "");
    }
}
