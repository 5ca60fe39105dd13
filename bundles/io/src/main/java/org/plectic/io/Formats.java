package org.plectic.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Format;

/** The formats that are installed at this moment, and the choice among them. */
final class Formats {
    private static final int HEAD_BYTES = 4096;

    private final List<Format> formats;

    /** Takes them as the framework lists them, the highest ranking last. */
    Formats(List<Format> formats) {
        this.formats = formats;
    }

    /** In lower case, and before any .gz; empty if there is none. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** By content first, and by extension second. */
    Format toRead(Path file, String extension) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        if (head.length == 0) {
            throw new InvalidInputException("the file is empty");
        }
        Format best = null;
        int bestScore = 1;
        for (Format format : formats) {
            int score = score(format, head, extension);
            if (score >= bestScore) {
                best = format;
                bestScore = score;
            }
        }
        if (best == null) {
            throw new InvalidInputException("it is in none of the formats that are read: "
                    + formats.stream().map(Format::name).sorted().collect(Collectors.joining(", ")));
        }
        return best;
    }

    boolean canRead(Path file) {
        try {
            return Files.isRegularFile(file) && toRead(file, extension(file)) != null;
        } catch (IOException | InvalidInputException unknown) {
            return false;
        }
    }

    /** Whether the extension is that of a format for one matrix, or itself names a matrix, as in rail.B2. */
    boolean namesOneMatrix(Path file) {
        String extension = extension(file);
        return extension.matches("[a-z]\\d+")
                || formats.stream()
                        .anyMatch(format ->
                                format.holdsOneMatrix() && format.extensions().contains(extension));
    }

    Format toWrite(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(format ->
                        format.canWrite() && format.extensions().stream().anyMatch(known -> name.endsWith("." + known)))
                .reduce((lower, higher) -> higher)
                .orElseThrow(() ->
                        new InvalidInputException("its extension names no format that is written; use one of "
                                + formats.stream()
                                        .filter(Format::canWrite)
                                        .flatMap(format ->
                                                format.extensions().stream().limit(1))
                                        .sorted()
                                        .collect(Collectors.joining(", .", ".", ""))));
    }

    private static int score(Format format, byte[] head, String extension) {
        int byExtension = format.extensions().contains(extension) ? 2 : 0;
        try {
            return byExtension
                    + switch (format.match(head.clone())) {
                        case CERTAIN -> 4;
                        case POSSIBLE -> 1;
                        case NO -> 0;
                    };
        } catch (RuntimeException | LinkageError e) {
            // A faulty plugin must not keep the files of other formats from opening.
            return byExtension;
        }
    }
}
