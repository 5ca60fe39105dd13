package org.plectic.norm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.norm.Models.scalar;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.GainTest;
import org.plectic.api.norm.GainVerdict;
import org.plectic.api.norm.H2Norm;
import org.plectic.api.norm.HankelNorm;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** The H2 and Hankel norms, and the test of a given level. */
class OtherNormsTest {
    private static double h2(StateSpace model) {
        return Solvers.solve(H2Norm.of(model)).value();
    }

    @Test
    void firstOrderModelsHaveClosedForms() {
        StateSpace lag = scalar(-2, 3, 4, 0);
        assertEquals(6, h2(lag), 1e-14);
        assertEquals(3, Solvers.solve(HankelNorm.of(lag.withD(Matrix.row(9)))).value(), 1e-14);
        StateSpace sampled = scalar(0.6, 1, 0.8, 2).withTime(TimeBase.sampled(0.1));
        assertEquals(Math.sqrt(5), h2(sampled), 1e-14);
        assertEquals(1.25, Solvers.solve(HankelNorm.of(sampled)).value(), 1e-14);
    }

    @Test
    void feedthroughAndInstabilityMakeTheH2NormInfinite() {
        assertEquals(Double.POSITIVE_INFINITY, h2(scalar(-1, 1, 1, 1e-30)));
        assertTrue(Solvers.solve(H2Norm.of(scalar(0.5, 1, 1, 0)))
                .reason()
                .orElseThrow()
                .contains("0.5"));
        assertEquals(
                Double.POSITIVE_INFINITY,
                Solvers.solve(HankelNorm.of(scalar(0, 1, 1, 0))).value());
    }

    @Property(seed = "1", tries = 12)
    void aDescriptorFormKeepsBothNorms(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int index) {
        var random = new Seeded(seed);
        StateSpace plain = random.stable(5, 2, 2);
        StateSpace descriptor = random.asDescriptor(plain, index);
        double hankel = Solvers.solve(HankelNorm.of(plain)).value();
        assertEquals(h2(plain), h2(descriptor), 1e-9 * h2(plain));
        assertEquals(hankel, Solvers.solve(HankelNorm.of(descriptor)).value(), 1e-9 * hankel);
    }

    @Test
    void aLevelIsTestedOnBothSidesOfTheNorm() {
        StateSpace model = Models.mixed(Models.resonance(3, 0.05, 2), 1);
        for (double factor : new double[] {1e-5, 0.5, 1 - 1e-9, 1 + 1e-9, 10}) {
            GainVerdict verdict = Solvers.solve(GainTest.of(model, 2 * factor));
            assertEquals(factor > 1, verdict.below());
            assertTrue(verdict.certified());
            verdict.witness().ifPresent(witness -> assertTrue(Oracle.gain(model, witness) >= 2 * factor));
        }
        assertEquals(
                OptionalDouble.of(0),
                Solvers.solve(GainTest.of(scalar(0, 1, 1, 0), 1e9)).witness());
    }
}
