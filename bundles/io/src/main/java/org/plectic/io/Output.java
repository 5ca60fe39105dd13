package org.plectic.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Format;
import org.plectic.api.io.Variables;

/** A place to write to. What is there stays untouched until its replacement is complete. */
final class Output {
    private final Path target;
    private final Format format;

    Output(Path path, Formats formats) throws IOException {
        format = formats.toWrite(path);
        target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("the folder " + folder + " does not exist");
        }
    }

    void write(Variables variables) throws IOException {
        Path draft = target.resolveSibling(
                ".plectic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            try (var out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                format.write(variables, out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
