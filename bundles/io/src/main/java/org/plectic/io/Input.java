package org.plectic.io;

import java.io.IOException;
import java.nio.file.Path;
import org.plectic.api.io.Variables;

/** Reads all variables of a file. */
final class Input {
    private final Formats formats;

    Input(Formats formats) {
        this.formats = formats;
    }

    Variables read(Path path) throws IOException {
        return formats.toRead(path).read(path);
    }
}
