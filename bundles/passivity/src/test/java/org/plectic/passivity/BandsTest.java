package org.plectic.passivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.api.passivity.PassivityKind.BOUNDED_REAL;
import static org.plectic.api.passivity.PassivityKind.POSITIVE_REAL;
import static org.plectic.linalg.Dense.diagonal;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.passivity.Examples.derivative;
import static org.plectic.passivity.Examples.firstOrder;
import static org.plectic.passivity.Examples.secondOrder;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Band;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.passivity.PassivityTest;
import org.plectic.api.passivity.PassivityVerdict;
import org.plectic.api.passivity.Violation;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class BandsTest {
    private static PassivityVerdict verdict(StateSpace model, PassivityKind kind) {
        return Solvers.solve(PassivityTest.of(model, kind));
    }

    private static Band onlyBand(StateSpace model, PassivityKind kind) {
        List<Violation> violations = verdict(model, kind).violations();
        assertEquals(1, violations.size(), violations::toString);
        return violations.get(0).band();
    }

    @Property(tries = 30, seed = "1")
    void theBandsAreWhereTheShortageIsPositive(
            @ForAll long seed, @ForAll PassivityKind kind, @ForAll boolean discrete) {
        var seeded = new Seeded(seed);
        StateSpace model = Examples.slightlyActive(seeded, kind, discrete);
        List<Violation> violations = verdict(seeded.rescaled(model, 20), kind).violations();
        assertFalse(violations.isEmpty());
        for (double frequency : Examples.grid(model)) {
            assertEquals(
                    Examples.shortage(model, kind, frequency) > 0,
                    violations.stream().anyMatch(found -> found.band().contains(frequency)),
                    "at " + frequency);
        }
    }

    @Property(tries = 20, seed = "2")
    void aPortHamiltonianModelWithoutFeedthroughIsPassive(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace model = seeded.portHamiltonian(3 + seeded.random().nextInt(10), 2, 0);
        Solution<PassivityVerdict> solution = Solvers.solution(PassivityTest.of(model, POSITIVE_REAL));
        assertTrue(solution.result().isPassive());
        assertEquals(List.of(), solution.warnings());
        StateSpace descriptor = seeded.asDescriptor(model, 1, 2);
        assertEquals(List.of(), verdict(descriptor, POSITIVE_REAL).violations());
    }

    /** The gain of ks/(1 + as + s²) exceeds 1 where |ω − 1/ω| &lt; √(k² − a²). */
    @Test
    void findsABandOfAHundredMillionthInWidth() {
        double a = 0x1p-14;
        double k = a * (1 + 0x1p-27);
        Band band = onlyBand(secondOrder(0, 0, k, 1, a), BOUNDED_REAL);
        double width = Math.sqrt((k - a) * (k + a));
        assertEquals(width, band.to() - band.from(), 1e-3 * width);
        assertEquals(1, band.from() * band.to(), 1e-11);
        assertTrue(verdict(secondOrder(0, 0, a, 1, a), BOUNDED_REAL).isPassive());
    }

    @Test
    void bandsReachTheEndsOfTheAxis() {
        Band fading = onlyBand(secondOrder(0, 1, 0, 4, 1), POSITIVE_REAL);
        assertEquals(2, fading.from(), 1e-13);
        assertEquals(Double.POSITIVE_INFINITY, fading.to());
        assertEquals(Band.ALL, onlyBand(secondOrder(0, 0, -1, 4, 1), POSITIVE_REAL));
        Band delay = onlyBand(firstOrder(0.5, 1, 0).withTime(TimeBase.sampled(2)), POSITIVE_REAL);
        assertEquals(Math.PI / 3, delay.from(), 1e-14);
        assertEquals(Math.PI / 2, delay.to());
    }

    @Test
    void theUnitsOfTimeAndOfThePortsDoNotMatter() {
        assertTrue(verdict(secondOrder(0, 1e12, 1, 1e24, 3e12), POSITIVE_REAL).isPassive());
        StateSpace ports =
                StateSpace.of(diagonal(-1, -2), diagonal(1e6, 1e-6), diagonal(1e6, -4e-6), diagonal(0, 1e-12));
        assertEquals(2, onlyBand(ports, POSITIVE_REAL).to(), 1e-12);
    }

    @Test
    void aSingularPencilStillGivesTheBands() {
        assertTrue(verdict(firstOrder(1, -2, -1), BOUNDED_REAL).isPassive());
        StateSpace twoEqualPorts = StateSpace.of(
                Matrix.row(-2), Matrix.row(1, 1), Matrix.row(-4, -4).transpose(), Matrix.of(new double[][] {
                    {1, 1}, {1, 1}
                }));
        Band band = onlyBand(twoEqualPorts, POSITIVE_REAL);
        assertEquals(0, band.from());
        assertEquals(2, band.to(), 1e-12);
    }

    @Test
    void anUnstableModelIsNotPassiveUnlessTheModeIsHidden() {
        PassivityVerdict unstable = verdict(firstOrder(5, 1, 1), POSITIVE_REAL);
        assertEquals(List.of(), unstable.violations());
        assertEquals("the pole 1 is unstable", unstable.obstacle().orElseThrow());
        Solution<PassivityVerdict> hidden =
                Solvers.solution(PassivityTest.of(firstOrder(0, 1, -1).plus(firstOrder(0, 0, 1)), POSITIVE_REAL));
        assertTrue(hidden.result().isPassive());
        assertEquals(1, hidden.warnings().size());
    }

    @Test
    void inductorsAndCapacitorsArePositiveReal() {
        StateSpace lossless =
                firstOrder(0, 1, 0).plus(secondOrder(0, 0, 3, 4, 0)).plus(derivative(2));
        assertTrue(verdict(lossless, POSITIVE_REAL).isPassive());
        assertTrue(verdict(StateSpace.of(zeros(2, 2), identity(2), identity(2)), POSITIVE_REAL)
                .isPassive());
        assertTrue(verdict(firstOrder(1, 2, 1).withTime(TimeBase.sampled(1)), POSITIVE_REAL)
                .isPassive());
        assertFalse(verdict(firstOrder(0.9, 2, 1).withTime(TimeBase.sampled(1)), POSITIVE_REAL)
                .isPassive());
        assertEquals(
                2, onlyBand(lossless.plus(firstOrder(1, -4, -2)), POSITIVE_REAL).to(), 1e-10);
        assertFalse(verdict(lossless, BOUNDED_REAL).isPassive());
        for (StateSpace active : List.of(
                firstOrder(1, -1, 0), derivative(-1), secondOrder(1, -1, 0, 0, 0), secondOrder(0, 1, 1, 4, 0))) {
            assertTrue(verdict(active, POSITIVE_REAL).obstacle().isPresent());
        }
        assertEquals(new Band(0, 3), rounded(onlyBand(firstOrder(0, 3, 0), BOUNDED_REAL)));
        assertEquals(new Band(0.5, Double.POSITIVE_INFINITY), rounded(onlyBand(derivative(2), BOUNDED_REAL)));
    }

    private static Band rounded(Band band) {
        return new Band((float) band.from(), (float) band.to());
    }
}
