package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.fromRows;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Dense.diagonal;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.zeros;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class SplitTest {
    @Property(tries = 20, seed = "1")
    void aProperModelOfAnyIndexHasNoPolynomial(@ForAll long seed) {
        var seeded = new Seeded(seed);
        int index = seeded.random().nextInt(4);
        StateSpace plain = seeded.stable(1 + seeded.random().nextInt(20), 2, 3);
        StateSpace model = seeded.asDescriptor(plain, index == 0 ? new int[0] : new int[] {index, 1, index});
        Solution<PolynomialParts> solution = Solvers.solution(PolynomialSplit.of(model));
        PolynomialParts parts = solution.result();
        assertEquals(index, parts.index());
        assertEquals(plain.states(), parts.proper().states());
        assertTrue(parts.isProper());
        assertEquals(List.of(), solution.warnings());
        Responses.assertSame(model, parts.proper(), 1e-8);
        Responses.assertSame(model, parts.finitePart(), 1e-8);
    }

    @Property(tries = 20, seed = "2")
    void thePolynomialHasTheLeastOrder(@ForAll long seed) {
        var seeded = new Seeded(seed);
        int length = 2 + seeded.random().nextInt(3);
        StateSpace sum = seeded.stable(5, 3, 3)
                .plus(Responses.chain(length, 3, 3, seeded))
                .plus(Responses.chain(2, 3, 3, seeded))
                .plus(Responses.chain(1, 3, 3, seeded));
        PolynomialParts parts = Solvers.solve(PolynomialSplit.of(Responses.mixed(sum, seeded)));
        assertEquals(length - 1, parts.degree());
        assertEquals(length + 2, parts.polynomial().states());
        Responses.assertSame(sum, parts.withProperPart(parts.proper()), 1e-9);
    }

    @Test
    void aTinyDerivativeTermIsImproper() {
        StateSpace model = StateSpace.of(
                        diagonal(-1, 1, 1),
                        fromRows(new double[][] {{1}, {0}, {1}}),
                        Matrix.row(1, -1e-12, 0).dense())
                .withE(Matrix.of(new double[][] {{1, 0, 0}, {0, 0, 1}, {0, 0, 0}}));
        PolynomialParts parts = Solvers.solve(PolynomialSplit.of(model));
        assertEquals(1e-12, parts.coefficients().get(0).get(0, 0), 1e-26);
        assertTrue(parts.proper().d().isZero());
    }

    @Test
    void aPoleSurvivesAmongManyChains() {
        var seeded = new Seeded(7);
        StateSpace sum = seeded.stable(1, 3, 3);
        for (int k = 0; k < 3; k++) {
            sum = sum.plus(Responses.chain(2 + k, 3, 3, seeded));
        }
        PolynomialParts parts = Solvers.solve(PolynomialSplit.of(sum));
        Responses.assertSame(sum, parts.withProperPart(parts.proper()), 1e-12);
        assertEquals(sum.a().get(0, 0), parts.proper().a().get(0, 0), 1e-14);
    }

    /** Nodes with a unit conductance to ground and a capacitance each, the last without one, joined in a line. */
    @Test
    void capacitancesOverFourteenDecadesAreAllPoles() {
        int n = 30;
        var capacitances = new double[n];
        DMatrixRMaj a = scaled(-3, identity(n));
        for (int i = 0; i + 1 < n; i++) {
            capacitances[i] = i < 15 ? 1 : Math.pow(10, 14 - i);
            a.set(i, i + 1, 1);
            a.set(i + 1, i, 1);
        }
        StateSpace model = StateSpace.of(a, columns(identity(n), 13, 14), rows(identity(n), 13, 14))
                .withE(Matrix.of(diagonal(capacitances)));
        Solution<PolynomialParts> solution = Solvers.solution(PolynomialSplit.of(model));
        assertEquals(n - 1, solution.result().proper().states());
        Responses.assertSame(model, solution.result().finitePart(), 1e-9);
    }

    @Test
    void aSingularPencilIsRefusedByName() {
        StateSpace model =
                StateSpace.of(diagonal(-1, 1, 0), zeros(3, 1), zeros(1, 3)).withE(Matrix.of(diagonal(1, 0, 0)));
        var problem = PolynomialSplit.of(Responses.mixed(model, new Seeded(3)));
        assertTrue(assertThrows(NoSolutionException.class, () -> Solvers.solve(problem))
                .getMessage()
                .contains("singular"));
    }

    @Test
    void aStableModelComesBackAsItIs() {
        StateSpace model = new Seeded(4).stable(8, 2, 2);
        assertSame(model, Solvers.solve(StabilitySplit.of(model)).stable());
    }

    @Property(tries = 20, seed = "5")
    void aTripleIntegratorIsOnTheBoundary(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace chain = Responses.chain(3, 2, 2, seeded);
        StateSpace sum = seeded.withPoles(List.of(Complex.real(-1), new Complex(-0.1, 2), Complex.real(0.5)), 2, 2)
                .plus(StateSpace.of(chain.eOrIdentity(), chain.b(), chain.c()));
        StabilityParts parts = Solvers.solve(StabilitySplit.of(seeded.rescaled(Responses.mixed(sum, seeded), 20)));
        assertEquals(3, parts.boundaryPoles().size());
        assertEquals(0.5, parts.unstablePoles().get(0).re(), 1e-12);
        Responses.assertSame(sum, parts.stable().plus(parts.rest()), 1e-10);
    }

    @Test
    void eachTimeBaseHasItsOwnBoundary() {
        StateSpace model = new Seeded(6).withPoles(List.of(Complex.real(-1), new Complex(0.3, 0.6)), 1, 1);
        StabilityParts sampled = Solvers.solve(StabilitySplit.of(model.withTime(TimeBase.sampled(1))));
        assertEquals(-1, sampled.boundaryPoles().get(0).re(), 1e-14);
        assertEquals(2, sampled.stable().states());
        assertEquals(2, Solvers.solve(StabilitySplit.of(model)).unstablePoles().size());
        assertTrue(Solvers.solve(StabilitySplit.of(model.withTime(TimeBase.fractional(0.5))))
                .isStable());
    }
}
