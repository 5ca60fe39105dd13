package org.plectic.commands.bundles;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.command.Command;
import org.plectic.api.command.Invocation;
import org.plectic.api.command.Named;
import org.plectic.api.command.Parameter;
import org.plectic.api.command.Report;

/** Lists the bundles of the running framework. */
@Component
@Named(name = "bundles", summary = "List the bundles that run, with their versions and states.")
public final class BundlesCommand implements Command {
    private final BundleContext framework;

    /** Called by the framework. */
    @Activate
    public BundlesCommand(BundleContext framework) {
        this.framework = framework;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public String help() {
        return "With --json, each bundle also has the file that it came from.";
    }

    @Override
    public Report run(Invocation call) {
        var members = new ArrayList<Map<String, Object>>();
        var rows = new ArrayList<>(List.of(List.of("id", "name", "version", "state")));
        for (Bundle bundle : framework.getBundles()) {
            var member = new LinkedHashMap<String, Object>();
            member.put("id", bundle.getBundleId());
            member.put("name", String.valueOf(bundle.getSymbolicName()));
            member.put("version", bundle.getVersion().toString());
            member.put("state", state(bundle));
            rows.add(member.values().stream().map(Object::toString).toList());
            member.put("file", bundle.getBundleId() == 0 ? fileOfFramework(bundle) : file(bundle.getLocation()));
            members.add(member);
        }
        return new Report().put("bundles", members).table(rows);
    }

    private static String state(Bundle bundle) {
        return switch (bundle.getState()) {
            case Bundle.ACTIVE -> "active";
            case Bundle.RESOLVED -> "resolved";
            case Bundle.STARTING -> "starting";
            case Bundle.STOPPING -> "stopping";
            case Bundle.INSTALLED -> "installed";
            default -> "uninstalled";
        };
    }

    private static String fileOfFramework(Bundle system) {
        CodeSource source = system.getClass().getProtectionDomain().getCodeSource();
        return source == null ? "" : file(String.valueOf(source.getLocation()));
    }

    /** A location that names no file stays as it is. */
    private static String file(String location) {
        try {
            return Path.of(new URI(location.replaceFirst("^reference:", "").replaceFirst("#.*", "")))
                    .toString();
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException other) {
            return location;
        }
    }
}
