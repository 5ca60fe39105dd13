package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.poles.PoleMap;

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

    /** Otherwise a contract would ask for digits that no solver in double precision can have. */
    @ParameterizedTest
    @MethodSource("models")
    void roundingEachEntryHardlyMovesTheResponse(KnownModel known) {
        var seeded = new Seeded(6);
        StateSpace model = known.model();
        DMatrixRMaj a = model.a().dense();
        Arrays.setAll(a.data, k -> a.data[k] * (1 + Math.ulp(1.0) * seeded.uniform(-1, 1)));
        StateSpace rounded = model.withRealization(
                        a, model.b().dense(), model.c().dense(), model.d().dense())
                .withE(model.eOrIdentity());
        PoleMap poles = known.poles();
        Complex worst = (poles.unstable().isEmpty() ? poles.stable() : poles.unstable()).get(0);
        double frequency =
                model.isDiscrete() ? Math.abs(worst.arg()) / model.time().period() : worst.abs();
        Complex truth = known.response(frequency);
        assertEquals(
                0,
                Precise.transfer(rounded, model.time().point(frequency))
                        .minus(truth)
                        .abs(),
                TOLERANCE * truth.abs());
    }

    static Stream<KnownModel> longCascades() {
        return HardModels.all(new Seeded(1)).stream()
                .filter(known -> known.model().states() > 20);
    }

    /** At this order elimination with many digits is slow, so this goes through the sections one by one. */
    @ParameterizedTest
    @MethodSource("longCascades")
    void aLongCascadeHasItsResponse(KnownModel known) {
        StateSpace model = known.model();
        Matrix a = model.a();
        Complex pole = known.poles().stable().get(0);
        double frequency =
                model.isDiscrete() ? Math.abs(pole.arg()) / model.time().period() : pole.abs();
        Complex s = model.time().point(frequency);
        var states = new ArrayList<Complex>();
        for (int k = 0; k < model.states(); k += 2) {
            Complex drive = Complex.real(model.b().get(k, 0)).plus(rowTimes(a, k, states));
            Complex second =
                    drive.dividedBy(s.minus(Complex.real(a.get(k, k))).times(s).minus(Complex.real(a.get(k, k + 1))));
            states.addAll(List.of(second.times(s), second));
        }
        Complex output = Complex.real(model.d().get(0, 0)).plus(rowTimes(model.c(), 0, states));
        assertEquals(0, output.minus(known.response(frequency)).abs(), TOLERANCE);
    }

    private static Complex rowTimes(Matrix matrix, int row, List<Complex> x) {
        return IntStream.range(0, x.size())
                .mapToObj(j -> x.get(j).times(matrix.get(row, j)))
                .reduce(Complex.ZERO, Complex::plus);
    }
}
