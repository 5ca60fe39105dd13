package org.plectic.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.plectic.api.InternalFaultException;
import org.plectic.api.InvalidInputException;

/** An instance of Felix's HTTP service of our own, on 127.0.0.1. Any other in the framework is left as it is. */
final class LoopbackServer implements AutoCloseable {
    static final String HOST = "127.0.0.1";
    private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Configuration configuration;
    private final String name = "plectic-" + UUID.randomUUID();
    private int port;

    private LoopbackServer(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Port 0 stands for any that is free. */
    static LoopbackServer start(BundleContext framework, ConfigurationAdmin configurations, int port) {
        try {
            requireFree(port);
            var server = new LoopbackServer(configurations.createFactoryConfiguration("org.apache.felix.http", "?"));
            server.configuration.update(FrameworkUtil.asDictionary(Map.<String, Object>of(
                    "org.apache.felix.http.enable",
                    true,
                    "org.apache.felix.https.enable",
                    false,
                    "org.apache.felix.http.host",
                    HOST,
                    "org.osgi.service.http.port",
                    port,
                    "org.apache.felix.http.jetty.sendServerHeader",
                    false,
                    "org.apache.felix.http.runtime.init.plectic",
                    server.name)));
            server.awaitPort(framework);
            return server;
        } catch (IOException | InvalidSyntaxException failure) {
            throw new InternalFaultException(failure);
        }
    }

    int port() {
        return port;
    }

    /** Selects this server on the whiteboard. */
    String filter() {
        return "(plectic=" + name + ")";
    }

    @Override
    public void close() {
        try {
            configuration.delete();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The HTTP service would only log a port that is taken. */
    private static void requireFree(int port) {
        try {
            new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0]).close();
        } catch (IOException | IllegalArgumentException refused) {
            throw new InvalidInputException("Port " + port + " cannot be used (" + refused.getMessage()
                    + "). Leave out --port to take a free one.");
        }
    }

    private void awaitPort(BundleContext framework) throws InvalidSyntaxException {
        for (long end = System.nanoTime() + PATIENCE.toNanos();
                System.nanoTime() < end;
                LockSupport.parkNanos(20_000_000)) {
            ServiceReference<?>[] runtimes = framework.getAllServiceReferences(RUNTIME, filter());
            if (runtimes != null
                    && runtimes[0].getProperty("osgi.http.endpoint") instanceof String[] endpoints
                    && endpoints.length > 0) {
                port = URI.create(endpoints[0]).getPort();
                return;
            }
        }
        close();
        throw new InvalidInputException("The web server did not start.");
    }
}
