package org.plectic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.linalg.Dense;

/** The {@link Contract} of Lyapunov solvers: both times, with and without E, for an indefinite Q or a factor. */
public abstract class LyapunovContract extends Contract<LyapunovEquation, LyapunovSolution> {
    @Override
    protected LyapunovEquation solvable(Seeded seeded, int size) {
        Random random = seeded.random();
        boolean discrete = random.nextInt(3) == 0;
        StateSpace model = seeded.stable(size, 2, 1, discrete ? TimeBase.sampled(1) : TimeBase.CONTINUOUS);
        DMatrixRMaj e = random.nextBoolean() ? Dense.identity(size) : seeded.conditioned(size, seeded.uniform(1, 30));
        Matrix a = Matrix.of(Dense.times(e, model.a().dense()));
        LyapunovEquation equation = switch (random.nextInt(3)) {
            case 0 -> LyapunovEquation.of(a, Matrix.of(seeded.symmetric(size)));
            case 1 -> LyapunovEquation.factored(a, model.b());
            default -> LyapunovEquation.forFactor(a, model.b());
        };
        return equation.withE(Matrix.of(e)).withDiscreteTime(discrete);
    }

    /** A pair of poles on the stability boundary in both times. */
    @Override
    protected Optional<LyapunovEquation> unsolvable(Seeded seeded, int size) {
        var poles = new ArrayList<>(List.of(Complex.imaginary(1)));
        IntStream.range(2, size).forEach(i -> poles.add(Complex.real(-1.0 / i)));
        StateSpace model = seeded.withPoles(poles, 2, 1);
        return Optional.of(LyapunovEquation.factored(model.a(), model.b())
                .withDiscreteTime(seeded.random().nextBoolean()));
    }

    @Override
    protected void verify(LyapunovEquation problem, LyapunovSolution result) {
        Terms.assertSymmetric(result.x());
        SimpleMatrix a = Terms.of(problem.a());
        SimpleMatrix e = Terms.of(problem.e().orElse(Matrix.identity(problem.order())));
        SimpleMatrix ax = a.mult(Terms.of(result.x()));
        SimpleMatrix ex = e.mult(Terms.of(result.x()));
        Terms.assertCancel(
                result.isLowRank() ? 1e-8 : 1e-11,
                Terms.of(problem.q()),
                ax.mult((problem.isDiscrete() ? a : e).transpose()),
                problem.isDiscrete() ? ex.mult(e.transpose()).negative() : ex.mult(a.transpose()));
    }
}
