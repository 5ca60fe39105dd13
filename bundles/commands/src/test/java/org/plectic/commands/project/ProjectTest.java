package org.plectic.commands.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plectic.api.InvalidInputException;

class ProjectTest {
    @TempDir
    Path folder;

    @Test
    void anyIdGivesAValidPackageAndAnyHomeValidXml() throws IOException {
        new Project("acme.my-own.default", Path.of("R&D"), "1.2.3").writeTo(folder);

        String solver = Files.readString(folder.resolve("src/main/java/acme/myown/default_/BisectedNorm.java"));
        assertTrue(solver.startsWith("package acme.myown.default_;"));
        assertTrue(solver.contains("id = \"acme.my-own.default\""));
        assertTrue(Files.readString(folder.resolve("pom.xml")).contains(">R&amp;D<"));
    }

    @Test
    void leavesAnExistingProjectAlone() throws IOException {
        Path mine = Files.writeString(folder.resolve("pom.xml"), "mine");
        var project = new Project("acme.mine", folder, "1.2.3");

        assertThrows(InvalidInputException.class, () -> project.writeTo(folder));
        assertThrows(InvalidInputException.class, () -> project.writeTo(mine));
        assertEquals("mine", Files.readString(mine));
    }

    @Test
    void anIdHasAFamilyAndAName() {
        for (String wrong : List.of("mine", "Acme.Mine", "acme..mine", "acme/mine.x", "acme.\"")) {
            assertThrows(InvalidInputException.class, () -> Project.ID.parse("--id", wrong), wrong);
        }
    }
}
