package org.plectic.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    @Test
    void aFeatureLoadsOnlyForItsWords(@TempDir Path home) throws IOException {
        var installation = new Installation(home);
        Files.createDirectories(home.resolve("lib"));
        Files.writeString(installation.index(), "norm.jar\nplugins.jar --plugins batch\nweb.jar serve\n");

        assertEquals(List.of(home.resolve("norm.jar")), installation.bundlesFor(List.of("norm", "server.mat")));
        assertEquals(
                List.of(home.resolve("norm.jar"), home.resolve("plugins.jar")),
                installation.bundlesFor(List.of("norm", "--plugins=here")));
    }
}
