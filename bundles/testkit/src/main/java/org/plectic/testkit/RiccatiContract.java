package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.TimeBase;
import org.plectic.api.riccati.RiccatiEquation;
import org.plectic.api.riccati.RiccatiSolution;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;

/** The {@link Contract} of Riccati solvers: both times, with and without E, S, G and a factored Q. */
public abstract class RiccatiContract extends Contract<RiccatiEquation, RiccatiSolution> {
    @Override
    protected RiccatiEquation solvable(Seeded seeded, int size) {
        Random random = seeded.random();
        int inputs = 1 + size / 2;
        boolean discrete = random.nextInt(3) == 0;
        Matrix b = Matrix.of(seeded.gaussian(size, inputs));
        if (random.nextInt(4) == 0) {
            Matrix stable = seeded.stable(size, 1, 1, discrete ? TimeBase.sampled(1) : TimeBase.CONTINUOUS)
                    .a();
            return RiccatiEquation.of(stable, b)
                    .withC(Matrix.of(seeded.gaussian(2, size)))
                    .withDiscreteTime(discrete);
        }
        Matrix a = Matrix.of(Dense.scaled(1 / Math.sqrt(size), seeded.gaussian(size, size)));
        int all = size + inputs;
        DMatrixRMaj cost = Dense.shifted(Dense.scaled(1.0 / all, Dense.gram(seeded.gaussian(all, all))), 0.1);
        RiccatiEquation plain = RiccatiEquation.of(a, b).withR(Matrix.of(Blocks.block(cost, size, all, size, all)));
        RiccatiEquation equation = switch (random.nextInt(4)) {
            case 0 -> RiccatiEquation.ofG(a, Matrix.of(Dense.outerGram(b.dense())));
            case 1 -> plain.withS(Matrix.of(Blocks.block(cost, 0, size, size, all)));
            default -> plain;
        };
        return equation.withQ(Matrix.of(Blocks.block(cost, 0, size, 0, size)))
                .withE(random.nextInt(3) == 0 ? Matrix.of(seeded.conditioned(size, 2)) : Matrix.identity(size))
                .withDiscreteTime(discrete);
    }

    /** An unstable mode that no input reaches, hidden by a rotation. */
    @Override
    protected Optional<RiccatiEquation> unsolvable(Seeded seeded, int size) {
        DMatrixRMaj a = Blocks.blockDiagonal(Dense.diagonal(2), seeded.gaussian(size - 1, size - 1));
        DMatrixRMaj b = Blocks.stacked(Dense.zeros(1, 2), seeded.gaussian(size - 1, 2));
        DMatrixRMaj rotation = seeded.orthogonal(size);
        return Optional.of(RiccatiEquation.of(
                        Matrix.of(Dense.times(rotation, a, Dense.transpose(rotation))),
                        Matrix.of(Dense.times(rotation, b)))
                .withC(Matrix.identity(size))
                .withDiscreteTime(seeded.random().nextBoolean()));
    }

    @Override
    protected void verify(RiccatiEquation problem, RiccatiSolution result) {
        double tolerance = result.isLowRank() ? 1e-8 : 1e-11;
        Terms.assertSymmetric(result.x());
        SimpleMatrix x = Terms.of(result.x());
        SimpleMatrix k = Terms.of(result.k());
        SimpleMatrix a = Terms.of(problem.a());
        SimpleMatrix e = Terms.of(problem.e().orElse(Matrix.identity(problem.order())));
        SimpleMatrix b = Terms.of(problem.b().or(problem::g).orElseThrow());
        SimpleMatrix s = Terms.of(problem.s().orElse(Matrix.zeros(problem.order(), problem.inputs())));
        SimpleMatrix loop = a.minus(b.mult(k));
        SimpleMatrix ax = a.transpose().mult(x);
        SimpleMatrix ex = e.transpose().mult(x);
        SimpleMatrix feedback = (problem.isDiscrete() ? ax : ex).mult(b).plus(s).mult(k);
        Terms.assertCancel(
                tolerance,
                Terms.of(problem.q()),
                ax.mult(problem.isDiscrete() ? a : e),
                problem.isDiscrete() ? ex.mult(e).negative() : ex.mult(a),
                feedback.negative());
        SimpleMatrix costate = x.mult(problem.isDiscrete() ? loop : e);
        if (problem.g().isPresent()) {
            Terms.assertCancel(tolerance, k.negative(), costate);
        } else {
            Terms.assertCancel(
                    tolerance,
                    Terms.of(problem.r()).mult(k).negative(),
                    b.transpose().mult(costate),
                    s.transpose());
        }
        assertFalse(result.isMarginal(), "a well-damped loop is called marginal");
        for (var pole : e.solve(loop).eig().getEigenvalues()) {
            assertTrue(problem.isDiscrete() ? pole.getMagnitude() < 1 : pole.real < 0, "the loop is not stable");
        }
    }
}
