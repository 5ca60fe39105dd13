package org.plectic.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.balancing.BalancedModel;
import org.plectic.api.balancing.BalancedRealization;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.TimeBase;
import org.plectic.api.reduction.ReducedModel;
import org.plectic.api.reduction.Reduction;
import org.plectic.linalg.algebra.Realization;
import org.plectic.testkit.HardModels;
import org.plectic.testkit.KnownModel;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class HardReductionTest {
    static Stream<KnownModel> stableModels() {
        var seeded = new Seeded(1);
        return HardModels.all(seeded).stream()
                .filter(known -> known.poles().isStable())
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)));
    }

    @ParameterizedTest
    @MethodSource("stableModels")
    void theErrorStaysWithinTheBound(KnownModel known) {
        ReducedModel reduced =
                Solvers.solve(Reduction.toOrder(known.model(), known.model().states() / 2));
        double allowed = reduced.bound().orElseThrow() + 1e-8 * known.hinfNorm();
        Realization g = Realization.of(reduced.model());
        TimeBase time = known.model().time();
        for (Complex pole : known.poles().all()) {
            double frequency = time.isDiscrete() ? Math.abs(pole.arg()) / time.period() : pole.abs();
            assertEquals(
                    0,
                    g.at(time.point(frequency))
                            .entry(0, 0)
                            .minus(known.response(frequency))
                            .abs(),
                    allowed);
        }
    }

    /** In a balanced realization the controllability Gramian is the diagonal of the values. */
    @ParameterizedTest
    @MethodSource("stableModels")
    void theHankelSingularValuesGiveTheH2Norm(KnownModel known) {
        BalancedModel balanced = Solvers.solve(BalancedRealization.of(known.model()));
        Realization g = Realization.of(balanced.balanced());
        double[] roots =
                Arrays.stream(balanced.values(), 0, g.order()).map(Math::sqrt).toArray();
        assertEquals(1, Math.hypot(g.c().scaleColumns(roots).norm(), g.d().norm()) / known.h2Norm(), 1e-7);
    }
}
