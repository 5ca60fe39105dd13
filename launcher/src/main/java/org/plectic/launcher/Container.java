package org.plectic.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix, and the folder that it keeps its state in. */
final class Container {
    private final Framework framework;
    private final Path storage;

    private Container(Framework framework, Path storage) {
        this.framework = framework;
        this.storage = storage;
    }

    /** The framework's properties, for the caller to add to. */
    static Map<String, String> settings() {
        var settings = new HashMap<String, String>();
        settings.put("felix.resolver.parallelism", "1");
        settings.put("felix.cache.locking", "false");
        // File Install would follow ./load unasked, and write back to the files that it reads.
        settings.put("felix.fileinstall.filter", "(?!)");
        settings.put("felix.fileinstall.subdir.mode", "skip");
        settings.put("felix.fileinstall.disableNio2", "true");
        settings.put("felix.fileinstall.enableConfigSave", "false");
        // A rebuilt plugin starts beside the one that it replaces, even under the same version.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        return settings;
    }

    static Container start(Map<String, String> settings) throws IOException, BundleException {
        var storage = Files.createTempDirectory("plectic");
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        settings.put("felix.fileinstall.dir", storage.toString());
        settings.put("felix.fileinstall.tmpdir", storage.toString());
        var framework = new FrameworkFactory().newFramework(settings);
        framework.start();
        return new Container(framework, storage);
    }

    /** Installs the jars in place and starts them. One that cannot start costs a warning, and the rest run. */
    void run(List<Path> jars) throws BundleException {
        var bundles = new ArrayList<Bundle>();
        for (Path jar : jars) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                System.err.println("warning: " + bundle.getSymbolicName() + " did not start: " + e.getMessage());
            }
        }
    }

    <T> T service(Class<T> type, String filter) {
        var context = framework.getBundleContext();
        try {
            for (var reference : context.getServiceReferences(type, filter)) {
                T service = context.getService(reference);
                if (service != null) {
                    return service;
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
        throw new IllegalStateException("no bundle offers the service " + filter);
    }

    void discardStorage() {
        delete(storage.toFile());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }
}
