package example.embedded;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeakOfFileTest {
    @Test
    void findsTheResonanceOfAnOscillator(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("oscillator.json"), "{\"num\": [1], \"den\": [1, 0.2, 1]}");

        assertEquals(1 / (0.2 * Math.sqrt(0.99)), PeakOfFile.norm(file), 1e-9);
    }
}
