package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plectic.api.Solution;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** Minimal realizations of ladders, cascades and stiff transfer functions, against the formulas of their responses. */
class HardMinimalTest {
    private static final TimeBase AUDIO = TimeBase.sampled(1 / 48_000.0);

    private static List<KnownModel> models(Seeded seeded) {
        return Stream.of(
                        HardModels.ladder(seeded, 16, 15),
                        HardModels.ladderWithE(seeded, 40, 15),
                        HardModels.stiffTransferFunction(seeded, 12, 15),
                        HardModels.highGainLoop(seeded, 1e12),
                        HardModels.repeatedResonance(6, 10, 0.002),
                        HardModels.bandpass(6, 300, 700, AUDIO),
                        HardModels.lowpassWithGainInFirst(12, 900, AUDIO),
                        HardModels.lowpass(55, 900, AUDIO))
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)))
                .toList();
    }

    @Test
    void nothingIsHiddenInThem() {
        var models = new ArrayList<>(models(new Seeded(1)));
        models.add(HardModels.lowpassWithGainInFirst(55, 900, AUDIO));
        models.add(HardModels.bandpass(55, 300, 700, AUDIO));
        for (KnownModel known : models) {
            assertMinimal(known, MinimalRealization.of(known.model()), 0, 0);
            KnownModel unstable = known.destabilized();
            assertMinimal(unstable, MinimalRealization.ofUnstableModes(unstable.model()), 0, 0);
        }
    }

    @Test
    void aZeroOfTheLastSectionCancelsAPoleOfTheFirstAndTheOtherWayRound() {
        for (KnownModel known : models(new Seeded(2))) {
            assertMinimal(known, MinimalRealization.of(betweenInverses(known, true)), 2, 0);
        }
    }

    @Test
    void aCancelledUnstablePoleGoesAlone() {
        for (KnownModel known : models(new Seeded(3))) {
            assertMinimal(known, MinimalRealization.ofUnstableModes(betweenInverses(known, false)), 1, 1);
        }
    }

    @Test
    void twoChannelsWithTheSameFilterKeepBoth() {
        Realization filter =
                Realization.of(HardModels.bandpass(20, 300, 700, AUDIO).model());
        StateSpace stereo = new Realization(
                        blockDiagonal(filter.a(), filter.a()),
                        blockDiagonal(filter.b(), filter.b()),
                        blockDiagonal(filter.c(), filter.c()),
                        blockDiagonal(filter.d(), filter.d()))
                .toModel()
                .withTime(AUDIO);
        Solution<MinimalModel> solution = Solvers.solution(MinimalRealization.of(stereo));
        assertSame(stereo, solution.result().model());
        assertEquals(List.of(), solution.warnings());
    }

    @Test
    void aRigidBodyThatNoOutputSeesGoes() {
        for (int seed = 0; seed < 20; seed++) {
            KnownModel known = HardModels.unseenRigidBody(new Seeded(seed));
            StateSpace minimal = Solvers.solve(MinimalRealization.ofUnstableModes(known.model()))
                    .model();
            assertEquals(2, minimal.states());
            Responses.assertKnown(known, minimal, 1e-9);
        }
    }

    private static void assertMinimal(KnownModel known, MinimalRealization problem, int hidden, int extra) {
        Solution<MinimalModel> solution = Solvers.solution(problem);
        assertEquals(hidden, solution.result().hidden().size(), known.toString());
        assertEquals(known.model().states() + extra, solution.result().model().states(), known.toString());
        assertEquals(List.of(), solution.warnings(), known.toString());
        Responses.assertKnown(known, solution.result().model(), 1e-7);
    }

    /** The model behind (s − p)/(s − q) and ahead of (s − q)/(s − p), with a stable q amid its own poles. */
    private static StateSpace betweenInverses(KnownModel known, boolean stable) {
        StateSpace model = known.model();
        double speed = known.poles().stable().get(model.states() / 2).abs();
        double sign = stable ? -1 : 1;
        double p = model.isDiscrete() ? 1 + sign * 0.02 : sign * 0.7 * speed;
        double q = model.isDiscrete() ? 0.9 : -3 * speed;
        return Responses.series(section(p, q, model.time()), model, section(q, p, model.time()));
    }

    private static StateSpace section(double zero, double pole, TimeBase time) {
        return StateSpace.of(Matrix.row(pole), Matrix.row(1), Matrix.row(pole - zero), Matrix.row(1))
                .withTime(time);
    }
}
