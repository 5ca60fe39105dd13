package org.plectic.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plectic.api.Request;
import org.plectic.api.Solution;
import org.plectic.api.io.Variables;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

class PlecticTest {
    @Test
    void aPlainProgramGetsTheNormFromBundlesThatFelixWired() {
        try (var plectic = Plectic.start()) {
            StateSpace model = plectic.readModel(Path.of("../examples/aircraft.json"));

            Solution<Peak> solution =
                    plectic.solve(PeakGain.hinf(model), Request.defaults().withMethod("level-set"));

            assertEquals(gainAtZero(model), solution.result().value(), 1e-12);
            assertTrue(solution.result().certified());
            assertEquals("org.plectic.norm", solution.trace().solver().bundle());
            assertTrue(solution.trace()
                    .nodes()
                    .anyMatch(node -> node.solver().bundle().equals("org.plectic.hamiltonian")));
        }
    }

    @Test
    void formatsReachTheLibrariesInsideTheirBundle(@TempDir Path folder) {
        try (var plectic = Plectic.start()) {
            StateSpace model = plectic.readModel(Path.of("../examples/aircraft.json"));

            plectic.files().write(folder.resolve("copy.mat"), Variables.of(model));

            assertEquals(
                    model.a(), plectic.readModel(folder.resolve("copy.mat")).a());
        }
    }

    /** The aircraft has one input, and its peak at frequency 0. */
    private static double gainAtZero(StateSpace model) {
        SimpleMatrix steadyState = SimpleMatrix.wrap(model.a().dense())
                .solve(SimpleMatrix.wrap(model.b().dense()));
        return SimpleMatrix.wrap(model.d().dense())
                .minus(SimpleMatrix.wrap(model.c().dense()).mult(steadyState))
                .normF();
    }
}
