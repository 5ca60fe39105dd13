package org.plectic.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An installation of Eclipse, made of a folder of jars from Maven, that runs an application in a JVM of its own. */
final class Equinox {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final List<String> STARTED_FIRST =
            List.of("org.apache.felix.scr", "org.apache.aries.spifly.dynamic.bundle", "org.eclipse.equinox.common");
    private static final List<String> STARTED = List.of("org.eclipse.equinox.event", "org.eclipse.core.runtime");
    private static final int PATIENCE_MINUTES = 10;

    private final Path jars;
    private final List<String> bundles = new ArrayList<>();

    Equinox(Path jars) throws IOException {
        this.jars = jars;
        install(wrappedBatik(jars.resolve("batik")));
        for (Path jar : jarsIn(jars)) {
            String name = symbolicName(jar);
            if (!name.isEmpty() && !name.equals(FRAMEWORK)) {
                bundles.add("reference:" + jar.toUri()
                        + (STARTED_FIRST.contains(name) ? "@2:start" : STARTED.contains(name) ? "@start" : ""));
            }
        }
    }

    static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Empty if the jar is no bundle. */
    static String symbolicName(Path jar) throws IOException {
        return header(jar, "Bundle-SymbolicName").replaceFirst(";.*", "");
    }

    static String header(Path jar, String name) throws IOException {
        try (var file = new JarFile(jar.toFile(), false)) {
            Attributes headers = file.getManifest() == null
                    ? new Attributes()
                    : file.getManifest().getMainAttributes();
            return Objects.requireNonNullElse(headers.getValue(name), "");
        }
    }

    /** Installs a jar or a folder, and leaves it stopped as p2 does. */
    void install(Path bundle) {
        bundles.add("reference:" + bundle.toUri());
    }

    /**
     * Runs an application, with its configuration and workspace in a new folder, and returns what it printed.
     *
     * @throws IOException if it fails
     */
    String run(Path home, String application, String... arguments) throws IOException, InterruptedException {
        Path configuration = Files.createDirectories(home.resolve("configuration"));
        var settings = new Properties();
        settings.setProperty("osgi.framework", "file:" + jars.resolve(FRAMEWORK + ".jar"));
        settings.setProperty("osgi.bundles", String.join(",", bundles));
        settings.setProperty("osgi.install.area", home.toUri().toString());
        settings.setProperty(
                "osgi.instance.area", home.resolve("workspace").toUri().toString());
        settings.setProperty("eclipse.application", application);
        settings.setProperty("eclipse.consoleLog", "true");
        try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
            settings.store(out, null);
        }
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                jars.resolve("org.eclipse.equinox.launcher.jar").toString(),
                "-nosplash",
                "-configuration",
                configuration.toString()));
        command.addAll(List.of(arguments));
        Path log = home.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new IOException(application + " failed:\n" + Files.readString(log));
            }
            return Files.readString(log);
        } finally {
            process.destroy();
        }
    }

    /** The IDE's styling needs Batik, whose jars on Maven Central are no bundles. */
    private Path wrappedBatik(Path bundle) throws IOException {
        String classPath = jarsIn(jars).stream()
                .filter(jar -> jar.getFileName().toString().matches("(batik|xml).*"))
                .map(jar -> "external:" + jar)
                .collect(Collectors.joining(",\n "));
        Files.writeString(
                Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.apache.batik.css
                Bundle-Version: 1.19.0
                Export-Package: org.apache.batik.css.parser,org.w3c.css.sac;version=1.3.0,org.w3c.css.sac.helpers;version=1.3.0
                DynamicImport-Package: org.w3c.dom.*,javax.*
                Bundle-ClassPath: %s
                """.formatted(classPath));
        return bundle;
    }
}
