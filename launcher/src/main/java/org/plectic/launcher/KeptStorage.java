package org.plectic.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.osgi.framework.BundleException;

/**
 * A framework storage in which the bundles are installed already, with their component descriptions parsed.
 *
 * <p>Its bundles never change, so any number of processes share it. A run that may install or configure
 * anything needs a storage of its own.
 */
final class KeptStorage {
    private KeptStorage() {}

    /** The storage for exactly these jars, made now if need be. Empty where the cache cannot be written. */
    static Optional<Path> of(List<Path> jars, Path cache, Map<String, String> settings) throws BundleException {
        // Felix revises a storage that another Java version has used. Installations may share a cache.
        String prefix = "bundles-" + Runtime.version().feature() + "-"
                + Integer.toHexString(jars.get(0).hashCode()) + "-";
        Path kept = cache.resolve(prefix + fingerprint(jars));
        if (!Files.isDirectory(kept)) {
            try {
                make(kept, jars, settings);
                discardOthers(kept, cache, prefix);
            } catch (IOException unwritableOrMadeByAnother) {
                // Whether it is there decides.
            }
        }
        return Files.isDirectory(kept) ? Optional.of(kept) : Optional.empty();
    }

    private static void make(Path kept, List<Path> jars, Map<String, String> settings)
            throws IOException, BundleException {
        Path draft = Files.createTempDirectory(Files.createDirectories(kept.resolveSibling("")), "draft");
        try {
            var container = Container.in(draft, settings);
            Container.start(container.install(jars));
            container.stop();
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Folders.delete(draft.toFile());
        }
    }

    private static void discardOthers(Path kept, Path cache, String prefix) throws IOException {
        try (var storages = Files.newDirectoryStream(cache, prefix + "*")) {
            for (Path storage : storages) {
                if (!storage.equals(kept)) {
                    Folders.delete(storage.toFile());
                }
            }
        }
    }

    private static String fingerprint(List<Path> jars) {
        var digest = new CRC32();
        for (Path jar : jars) {
            File file = jar.toFile();
            digest.update((jar + " " + file.length() + " " + file.lastModified()).getBytes(StandardCharsets.UTF_8));
        }
        return Long.toHexString(digest.getValue());
    }
}
