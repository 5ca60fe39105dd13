package org.plectic.launcher.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** A jar with its Maven coordinates. */
record Artifact(String group, String name, String version, Path jar) {
    private static final Pattern LISTED =
            Pattern.compile("\\s*([^:]+):([^:]+):jar:(?:[^:]+:)??([^:]+):(?:compile|runtime):(.+\\.jar).*");

    /** Reads what {@code dependency:list} wrote. */
    static List<Artifact> listedIn(Path file) throws IOException {
        var artifacts = new ArrayList<Artifact>();
        for (String line : Files.readAllLines(file)) {
            var match = LISTED.matcher(line);
            if (match.matches()) {
                artifacts.add(new Artifact(match.group(1), match.group(2), match.group(3), Path.of(match.group(4))));
            }
        }
        return artifacts;
    }

    /** The jar that one of the project's modules builds. */
    static Artifact builtBy(Path module, String version) {
        String name = "org.plectic." + module.getFileName();
        return new Artifact("org.plectic", name, version, module.resolve("target/" + name + "-" + version + ".jar"));
    }

    /** Where a Maven repository keeps this jar. */
    String repositoryPath() {
        return String.join("/", group.replace('.', '/'), name, version, String.valueOf(jar.getFileName()));
    }

    Optional<String> header(String header) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            return Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(header));
        }
    }
}
