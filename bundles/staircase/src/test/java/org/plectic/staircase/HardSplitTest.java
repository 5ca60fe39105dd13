package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.diag;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.staircase.common.TriangularModel;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Oracle;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** The splits of ladders and cascades, against the formulas of their transfer functions. */
class HardSplitTest {
    private static final TimeBase AUDIO = TimeBase.sampled(1 / 48_000.0);

    @Property(tries = 8, seed = "1")
    void aLadderWithoutAlgebraicNodesIsItsOwnFinitePart(@ForAll long seed) {
        var seeded = new Seeded(seed);
        KnownModel ladder =
                HardModels.ladderWithE(seeded, 30, 20).permuted(seeded).inOtherUnits(seeded);
        PolynomialParts parts = quietly(ladder.model());
        assertEquals(0, parts.index());
        assertSame(ladder.model(), parts.finitePart());
        Responses.assertKnown(ladder, parts.proper(), 1e-8);
    }

    @Test
    void aTriangularEIsNonsingularHoweverIllConditioned() {
        int n = 70;
        Mat e = filled(n, n, (i, j) -> i == j ? 1 : j > i ? -1 : 0);
        StateSpace model = new Seeded(2).stable(n, 1, 1).withE(e.toMatrix());
        assertSame(model, quietly(model).finitePart());
    }

    /** Each resistor between two nodes is cut in halves, with a node without a capacitor between them. */
    @Property(tries = 8, seed = "3")
    void algebraicNodesLeaveALadderItsSlowPoles(@ForAll long seed) {
        KnownModel ladder = HardModels.ladderWithE(new Seeded(seed), 24, 16);
        Realization given = Realization.of(ladder.model());
        int n = given.order();
        double[] links = IntStream.range(0, n - 1)
                .mapToDouble(k -> given.a().get(k, k + 1))
                .toArray();
        Mat across = filled(n, n - 1, (i, k) -> i == k ? 1 : i == k + 1 ? -1 : 0);
        Mat halves = across.abs().scaleColumns(links).times(2);
        Mat nodes = given.a().minus(halves.times(across.abs().t()).times(0.5));
        StateSpace model = new Realization(
                        blocks(nodes, halves, halves.t(), diag(links).times(-4)),
                        stacked(given.b(), zeros(n - 1, 1)),
                        beside(given.c(), zeros(1, n - 1)),
                        given.d())
                .toModel()
                .withE(blockDiagonal(Mat.of(ladder.model().eOrIdentity()), zeros(n - 1, n - 1))
                        .toMatrix());
        PolynomialParts parts = quietly(model);
        assertEquals(1, parts.index());
        assertEquals(ladder.model().a(), parts.finitePart().a());
        Responses.assertKnown(ladder, parts.proper(), 1e-8);
    }

    @Property(tries = 10, seed = "4")
    void sectionsKeepTheirPolesBetweenBlocksOfHigherIndex(@ForAll long seed) {
        var seeded = new Seeded(seed);
        KnownModel filter = HardModels.bandpass(12, 300, 700, AUDIO);
        StateSpace first = seeded.asDescriptor(seeded.stable(3, 1, 1, AUDIO), 2);
        StateSpace last = seeded.asDescriptor(seeded.stable(2, 1, 1, AUDIO), 1, 3);
        PolynomialParts parts = quietly(Responses.series(first, filter.model(), last));
        assertTrue(parts.isProper());
        List<Complex> poles = Dynamics.of(parts.proper()).poles().values();
        assertEquals(29, poles.size());
        for (Complex pole : filter.poles().stable()) {
            assertEquals(
                    0,
                    poles.get(TriangularModel.nearest(poles, pole)).minus(pole).abs(),
                    1e-12);
        }
        Complex z = AUDIO.point(450);
        double gain = Oracle.gain(first, 450) * filter.response(450).abs() * Oracle.gain(last, 450);
        assertEquals(gain, Realization.of(parts.proper()).at(z).norm(), 1e-8 * gain);
    }

    @Property(tries = 20, seed = "5")
    void derivativesInSeriesAddTheirDegrees(@ForAll long seed) {
        var seeded = new Seeded(seed);
        StateSpace model = Responses.series(
                Responses.mixed(Responses.chain(3, 2, 2, seeded).plus(seeded.stable(2, 2, 2)), seeded),
                seeded.stable(3, 2, 2).withD(Matrix.of(seeded.gaussian(2, 2))),
                Responses.chain(2, 2, 2, seeded));
        PolynomialParts parts = Solvers.solve(PolynomialSplit.of(model));
        assertEquals(3, parts.degree());
        assertEquals(4, parts.index());
        Responses.assertSame(model, parts.withProperPart(parts.proper()), 1e-9);
    }

    @Test
    void theStabilitySplitSortsThePolesOfHardModels() {
        for (KnownModel known : HardModels.all(new Seeded(6))) {
            StateSpace proper = Solvers.solve(PolynomialSplit.of(known.model())).proper();
            StabilityParts parts = Solvers.solve(StabilitySplit.of(proper));
            assertEquals(known.poles().stable().size(), parts.stable().states(), known.toString());
            assertEquals(known.poles().unstable().size(), parts.unstablePoles().size(), known.toString());
            Responses.assertKnown(known, parts.stable().plus(parts.rest()), 1e-6);
        }
    }

    private static PolynomialParts quietly(StateSpace model) {
        Solution<PolynomialParts> solution = Solvers.solution(PolynomialSplit.of(model));
        assertEquals(List.of(), solution.warnings());
        return solution.result();
    }
}
