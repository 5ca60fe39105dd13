package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;

/** The truth is that of the matrices as they are stored, to far more digits than the contracts ask of a solver. */
class KnownModelTest {
    private static final double TOLERANCE = 1e-8;

    static Stream<KnownModel> models() {
        var seeded = new Seeded(1);
        return Stream.concat(
                        HardModels.all(seeded).stream(),
                        Stream.of(
                                HardModels.highGainLoop(seeded, 1e3),
                                HardModels.bandpass(3, 1, 2, TimeBase.CONTINUOUS)))
                .filter(known -> known.model().states() <= 20)
                .flatMap(known -> Stream.of(known, known.permuted(seeded).inOtherUnits(seeded)));
    }

    static Stream<KnownModel> mildModels() {
        var seeded = new Seeded(5);
        return Stream.of(
                        HardModels.ladderWithE(seeded, 4, 2),
                        HardModels.stiffTransferFunction(seeded, 4, 4),
                        HardModels.highGainLoop(seeded, 1e3),
                        HardModels.bandpass(3, 0.5, 1, TimeBase.sampled(1)))
                .flatMap(known -> Stream.of(known, known.destabilized()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theResponseIsThatOfTheMatrices(KnownModel known) {
        StateSpace model = known.model();
        for (Complex pole : known.poles().all()) {
            double frequency = model.isDiscrete() ? pole.arg() / model.time().period() : pole.abs();
            if (pole.im() >= 0 && frequency > 0) {
                Complex truth = known.response(frequency);
                Complex error =
                        Precise.transfer(model, model.time().point(frequency)).minus(truth);
                assertEquals(0, error.abs(), TOLERANCE * truth.abs(), "at " + frequency + " rad/s");
            }
        }
    }

    /** Close to a pole, an error in it changes the characteristic polynomial by a hundred times as much. */
    @ParameterizedTest
    @MethodSource("models")
    void thePolesAreTheRootsOfTheDeterminant(KnownModel known) {
        List<Complex> poles = known.poles().all();
        Complex rest = known.model().time().point(0);
        assertEquals(known.model().states(), poles.size());
        for (Complex pole : poles.stream()
                .filter(p -> p.im() >= 0 && !p.equals(rest))
                .distinct()
                .toList()) {
            double speed = pole.minus(rest).abs();
            Complex near = pole.plus(Complex.polar(speed / 100, 1));
            Complex far = pole.plus(Complex.polar(speed, 2));
            Complex ratio = Precise.characteristicRatio(known.model(), far, near);
            for (Complex root : poles) {
                ratio = ratio.times(near.minus(root).dividedBy(far.minus(root)));
            }
            assertEquals(0, ratio.minus(Complex.ONE).abs(), 100 * TOLERANCE, "near " + pole);
        }
    }

    @ParameterizedTest
    @MethodSource("mildModels")
    void thePeakIsThatOfTheMatrices(KnownModel known) {
        assertEquals(Oracle.peakGain(known.model()), known.linfNorm(), TOLERANCE * known.linfNorm());
    }
}
