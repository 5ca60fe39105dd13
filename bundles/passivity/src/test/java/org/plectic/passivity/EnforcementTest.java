package org.plectic.passivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassiveModel;
import org.plectic.api.passivity.PassivityEnforcement;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.passivity.PassivityTest;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class EnforcementTest {
    private static PassivityEnforcement repairOf(StateSpace model, PassivityKind kind) {
        return PassivityEnforcement.of(PassivityTest.of(model, kind));
    }

    @Property(tries = 16, seed = "1")
    void theRepairIsPassiveAndNear(@ForAll long seed, @ForAll PassivityKind kind, @ForAll boolean discrete) {
        StateSpace model = Examples.slightlyActive(new Seeded(seed), kind, discrete);
        double worst = Solvers.solve(PassivityTest.of(model, kind))
                .worst()
                .orElseThrow()
                .amount();
        for (String method : List.of("perturbation", "shift")) {
            PassiveModel repaired = Solvers.solve(repairOf(model, kind), method);
            assertEquals(model.a(), repaired.model().a());
            assertEquals(model.b(), repaired.model().b());
            for (double frequency : Examples.grid(model)) {
                assertTrue(Examples.shortage(repaired.model(), kind, frequency) <= 0);
                Complex s = model.time().point(frequency);
                assertTrue(Oracle.distance(model, repaired.model(), s) <= repaired.change() * (1 + 1e-5));
            }
            assertTrue(repaired.change() < (method.equals("shift") ? 1.02 : 3) * worst);
        }
    }

    @Test
    void aResonanceIsLoweredAndTheRestIsLeft() {
        StateSpace model = Examples.secondOrder(0, 0, 0.0105, 1, 0.01);
        PassiveModel repaired = Solvers.solve(repairOf(model, PassivityKind.BOUNDED_REAL));
        assertEquals(0.05, repaired.change(), 1e-3);
        assertEquals(0, Oracle.distance(model, repaired.model(), Complex.imaginary(3)), 3e-4);
    }

    @Test
    void aLosslessPartIsKept() {
        StateSpace model = Examples.firstOrder(1, -1.1, -1)
                .plus(Examples.firstOrder(0, 1, 0))
                .plus(Examples.derivative(2));
        PassiveModel repaired = Solvers.solve(repairOf(model, PassivityKind.POSITIVE_REAL));
        assertTrue(Examples.shortage(repaired.model(), PassivityKind.POSITIVE_REAL, 1e-3) < 0);
        assertEquals(0.1, Oracle.distance(model, repaired.model(), Complex.imaginary(1e-3)), 3e-3);
        assertEquals(0, Oracle.distance(model, repaired.model(), Complex.imaginary(1e3)), 2e-4);
    }

    @Test
    void aPassiveModelStaysAndAnUnstableOneIsRefused() {
        StateSpace passive = Examples.firstOrder(0, 1, -1);
        assertSame(
                passive,
                Solvers.solve(repairOf(passive, PassivityKind.POSITIVE_REAL)).model());
        var unstable = repairOf(Examples.firstOrder(0, 1, 1), PassivityKind.POSITIVE_REAL);
        assertThrows(NoSolutionException.class, () -> Solvers.solve(unstable));
    }
}
