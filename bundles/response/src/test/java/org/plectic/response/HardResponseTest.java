package org.plectic.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.diag;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.response.TimeResponse;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class HardResponseTest {
    static Stream<KnownModel> stableModels() {
        var seeded = new Seeded(1);
        return HardModels.all(seeded).stream()
                .filter(known -> known.poles().isStable())
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)));
    }

    static Stream<KnownModel> ladders() {
        var seeded = new Seeded(2);
        return Stream.of(HardModels.ladder(seeded, 12, 15), HardModels.ladderWithE(seeded, 12, 15))
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)));
    }

    @ParameterizedTest
    @MethodSource("stableModels")
    void theResponseIsThatOfTheFormula(KnownModel known) {
        assertResponse(known, known.model());
    }

    /** In the longest digital cascade, the recursion itself magnifies rounding by 1e10. */
    @ParameterizedTest
    @MethodSource("stableModels")
    void theStepResponseEndsAtTheDcGain(KnownModel known) {
        TimeBase time = known.model().time();
        Complex slowest = known.poles().stable().get(0);
        double decay = time.isDiscrete() ? -Math.log(slowest.abs()) / time.period() : -slowest.re();
        List<Matrix> samples = Solvers.solve(TimeResponse.step(known.model()).until(60 / decay))
                .samples();
        double tolerance = time.isDiscrete() && known.model().states() > 100 ? 1e-5 : 1e-8;
        assertEquals(known.response(0).re(), samples.get(samples.size() - 1).get(0, 0), tolerance * known.hinfNorm());
    }

    /** Two copies, tied node to node and driven alike, respond as one. No order makes them Hessenberg. */
    @ParameterizedTest
    @MethodSource("ladders")
    void aStiffNetworkKeepsItsSlowPoles(KnownModel known) {
        Realization one = Realization.of(known.model());
        Mat e = Mat.of(known.model().eOrIdentity());
        Mat ties = diag(one.a().diagonal()).negated();
        Mat own = one.a().minus(ties);
        var both = new Realization(
                blocks(own, ties, ties, own),
                stacked(one.b(), one.b()),
                beside(one.c(), one.c()).times(0.5),
                one.d());
        assertResponse(known, both.toModel().withE(blockDiagonal(e, e).toMatrix()));
    }

    /** The input passes through three algebraic equations, which stand last although their unknowns stand first. */
    @ParameterizedTest
    @MethodSource("ladders")
    void aSingularBlockDoesNotSpoilTheOthers(KnownModel known) {
        Realization g = Realization.of(known.model());
        int n = g.order();
        Mat algebraic = Mat.of(new double[][] {{-3, 1, 1}, {1, -3, 1}, {1, 1, -3}});
        Mat a = blocks(beside(g.b(), zeros(n, 2)), g.a(), algebraic, zeros(3, n));
        Mat e = zeros(n + 3, n + 3).with(0, 3, Mat.of(known.model().eOrIdentity()));
        var whole = new Realization(a, stacked(zeros(n, 1), Mats.column(1, 1, 1)), beside(zeros(1, 3), g.c()), g.d());
        assertResponse(known, whole.toModel().withE(e.toMatrix()));
    }

    private static void assertResponse(KnownModel known, StateSpace model) {
        var response = FrequencyResponse.of(model);
        TimeBase time = model.time();
        for (Complex pole : known.poles().all()) {
            double corner = time.isDiscrete() ? Math.abs(pole.arg()) / time.period() : pole.abs();
            for (double frequency : new double[] {0, corner / 2, corner}) {
                Complex found = Mat.of(response.at(time.point(frequency))).entry(0, 0);
                assertEquals(
                        0, found.minus(known.response(frequency)).abs(), 1e-8 * known.hinfNorm(), "at " + frequency);
            }
        }
    }
}
