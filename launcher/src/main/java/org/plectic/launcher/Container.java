package org.plectic.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix, and the folder that it keeps its state in. */
final class Container {
    private final Framework framework;
    private final Path storage;
    private final Thread cleanUp;

    private Container(Framework framework, Path storage) {
        this.framework = framework;
        this.storage = storage;
        this.cleanUp = new Thread(() -> delete(storage.toFile()));
    }

    /** Takes framework properties beyond the usual ones. */
    static Container start(Map<String, String> more) throws IOException, BundleException {
        Path storage = privateFolder();
        var settings = new HashMap<>(more);
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        settings.put("felix.resolver.parallelism", "1");
        settings.put("felix.cache.locking", "false");
        // A rebuilt plugin starts beside the one that it replaces, even under the same version.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // File Install always follows one folder, ./load unless told otherwise. This leaves it nothing to find.
        settings.put("felix.fileinstall.dir", storage.toString());
        settings.put("felix.fileinstall.filter", "(?!)");
        settings.put("felix.fileinstall.subdir.mode", "skip");
        settings.put("felix.fileinstall.disableNio2", "true");
        settings.put("felix.fileinstall.tmpdir", storage.toString());
        // Felix's web server would listen on every interface unasked. The workbench configures one of its own.
        settings.put("org.apache.felix.http.enable", "false");
        var container = new Container(new FrameworkFactory().newFramework(settings), storage);
        Runtime.getRuntime().addShutdownHook(container.cleanUp);
        container.framework.start();
        return container;
    }

    /** Installs jars or folders of classes in place, and resolves what can be resolved. */
    List<Bundle> install(List<Path> jars) throws BundleException {
        var bundles = new ArrayList<Bundle>();
        for (Path jar : jars) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        return bundles;
    }

    /** One that cannot start costs a warning, and the rest run. */
    static void start(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException e) {
                System.err.println("warning: " + bundle.getSymbolicName() + " did not start: " + e.getMessage());
            }
        }
    }

    /** The service of this type that a bundle publishes with this property. */
    <T> T service(Class<T> type, String property) {
        var context = framework.getBundleContext();
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(type.getName(), "(" + property + "=*)");
            Object service = references == null ? null : context.getService(references[0]);
            if (service == null) {
                throw new IllegalStateException("no running bundle offers " + type.getName() + " with " + property);
            }
            return type.cast(service);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(property, e);
        }
    }

    /** Waits for the solves in flight. */
    void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(0);
        delete(storage.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs anyway, and finds nothing.
        }
    }

    /** As safe as {@link Files#createTempDirectory}, whose secure random numbers are slow to start. */
    private static Path privateFolder() throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "plectic-" + Long.toHexString(System.nanoTime()));
        try {
            return Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException | UnsupportedOperationException takenOrNotPosix) {
            return Files.createTempDirectory("plectic-");
        }
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        boolean unused = file.delete();
    }
}
