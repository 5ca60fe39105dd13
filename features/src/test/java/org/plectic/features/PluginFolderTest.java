package org.plectic.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;
import org.plectic.api.Registry;
import org.plectic.api.Request;
import org.plectic.api.command.Plugins;

class PluginFolderTest {
    private final Registry registry = Host.service(Registry.class);
    private final Plugins plugins = Host.service(Plugins.class);
    private final Set<String> shipped =
            Set.of(Host.shipped(Host.HAMILTONIAN).getVersion().toString());
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @BeforeEach
    void listen() {
        System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void emptyTheFolder() throws IOException {
        System.setErr(standardError);
        try (var files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Host.await(() -> Host.versionsThatAnswer(registry).equals(shipped), "the shipped bundle to come back");
    }

    @Test
    void theFirstSolveSeesThePluginAndLaterOnesEachNewVersion() throws IOException {
        Path jar = Files.write(folder.resolve("newer.jar"), Host.republished("98.0.0"));
        plugins.follow(folder);
        assertEquals(Set.of("98.0.0"), Host.versionsThatAnswer(registry));

        try (var load = new Load(registry, 2)) {
            Files.write(jar, Host.republished("98.0.1"));
            load.awaitAnswerFrom("98.0.1");
        }
    }

    @Test
    void aJarThatDoesNotWorkIsNamedAndChangesNothing() throws IOException {
        byte[] good = Host.republished("98.0.0");
        Path jar = Files.write(folder.resolve("mine.jar"), good);
        plugins.follow(folder);

        Files.write(jar, Arrays.copyOf(good, good.length / 2));
        awaitWarning("mine.jar is not loaded: it is damaged or only partly written");
        Files.write(
                jar,
                Host.republished(Map.of(
                        Constants.BUNDLE_VERSION, "98.0.1", Constants.IMPORT_PACKAGE, "acme.gone;version=\"[2,3)\"")));
        awaitWarning("mine.jar is not loaded: it lacks the package acme.gone 2.0.0 (below 3.0.0)");

        assertEquals(Set.of("98.0.0"), Host.versionsThatAnswer(registry));
    }

    @Test
    void aPluginStartsOnceTheOneThatItNeedsArrives() throws IOException {
        Files.write(
                folder.resolve("needy.jar"),
                Host.republished(
                        Map.of(Constants.BUNDLE_VERSION, "98.0.0", Constants.REQUIRE_CAPABILITY, "acme.tool")));
        plugins.follow(folder);
        assertEquals(shipped, Host.versionsThatAnswer(registry));

        Files.write(
                folder.resolve("tool.jar"),
                Host.republished(Map.of(Constants.BUNDLE_VERSION, "0.0.1", Constants.PROVIDE_CAPABILITY, "acme.tool")));

        Host.await(() -> Host.versionsThatAnswer(registry).equals(Set.of("98.0.0")), "the needy plugin to start");
    }

    @Test
    void aConfigurationFileHoldsStandingPreferences() throws IOException {
        String standard = solverThatAnswers();
        Path file = Files.writeString(folder.resolve("org.plectic.registry.cfg"), "use = norm.bisection\n");

        plugins.follow(folder);
        assertEquals("norm.bisection", solverThatAnswers());

        Files.delete(file);
        Host.await(() -> solverThatAnswers().equals(standard), "the preference to end");
    }

    private String solverThatAnswers() {
        return registry.solve(Host.OSCILLATOR, Request.defaults())
                .trace()
                .solver()
                .id();
    }

    private void awaitWarning(String words) {
        Host.await(() -> warnings.toString(StandardCharsets.UTF_8).contains(words), "the warning: " + words);
    }
}
