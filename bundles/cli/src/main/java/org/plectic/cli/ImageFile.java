package org.plectic.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.plectic.api.InvalidInputException;

/** Saves a plot so that a failure leaves an existing file as it was. */
final class ImageFile {
    private ImageFile() {}

    static void write(String name, Path path, byte[] image) {
        Path draft = path.resolveSibling("." + UUID.randomUUID() + ".draft");
        try {
            try {
                Files.move(Files.write(draft, image), path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException noFolder) {
            throw new InvalidInputException(name + " cannot be written, because its folder does not exist.");
        } catch (IOException failure) {
            String reason = failure instanceof FileSystemException refusal && refusal.getReason() != null
                    ? refusal.getReason()
                    : "the system refused";
            throw new InvalidInputException(name + " cannot be written: " + reason + ".");
        }
    }
}
