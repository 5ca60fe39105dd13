package org.plectic.lyapunov;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plectic.api.NoSolutionException;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.linalg.algebra.Doubled;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The matrices of a Lyapunov equation, dense.
 *
 * @param e null for the identity
 * @param constant Q
 */
record DenseEquation(Mat a, @Nullable Mat e, Mat constant, boolean discrete) implements Refined.Equation {
    static DenseEquation of(LyapunovEquation problem) {
        Mat q = problem.b().map(Mat::of).map(b -> b.times(b.t())).orElseGet(() -> Mat.of(problem.q()));
        return new DenseEquation(Mat.of(problem.a()), problem.e().map(Mat::of).orElse(null), q, problem.isDiscrete());
    }

    /** An equation with the same solution and a nonsingular E. In discrete time A and E can change places. */
    DenseEquation withNonsingularE() {
        if (e == null || !SchurPencil.isSingular(e)) {
            return this;
        }
        if (!discrete || SchurPencil.isSingular(a)) {
            throw new NoSolutionException(
                    "The Lyapunov equation is singular, because " + (discrete ? "both A and E are." : "E is."));
        }
        return new DenseEquation(e, a, constant.negated(), true);
    }

    @Override
    public String title() {
        return "Lyapunov equation";
    }

    @Override
    public double norm() {
        double normA = a.norm();
        double normE = e == null ? 1 : e.norm();
        return discrete ? normA * normA + normE * normE : 2 * normA * normE;
    }

    @Override
    public Residual residual(Mat x) {
        if (!discrete) {
            Mat term = e == null ? a.times(x) : a.times(x).times(e.t());
            return Residual.of(term, term.t(), constant);
        }
        Mat mass = e == null ? x : x.congruence(e.t());
        return Residual.of(x.congruence(a.t()), mass.negated(), constant);
    }

    @Override
    public Mat doubledResidual(Mat x) {
        Mat mass = e == null ? eye(a.rows()) : e;
        Doubled first = outer(a, x, discrete ? a : mass);
        Doubled second = discrete ? outer(mass.negated(), x, mass) : first.t();
        return first.plus(second).minus(constant.negated()).symmetric();
    }

    @Override
    public List<Mat> coefficients() {
        return e == null ? List.of(a) : List.of(a, e);
    }

    @Override
    public DenseEquation withCoefficients(UnaryOperator<Mat> change) {
        return new DenseEquation(change.apply(a), e == null ? null : change.apply(e), constant, discrete);
    }

    /** The relative residual at X = ZZᵀ, which may overflow where Z does not. */
    double residualOfFactor(Mat z) {
        double unit = 1 / Rounding.powerOfTwoBelow(z.maxAbs());
        Mat az = a.times(z).times(unit);
        Mat ez = (e == null ? z : e.times(z)).times(unit);
        Mat q = constant.times(unit).times(unit);
        if (discrete) {
            return Residual.of(az.times(az.t()), ez.times(ez.t()).negated(), q).relative();
        }
        Mat term = az.times(ez.t());
        return Residual.of(term, term.t(), q).relative();
    }

    /** FXGᵀ. A doubled product skips the zeros of its left factor, so both coefficients stand there. */
    private static Doubled outer(Mat f, Mat x, Mat g) {
        Doubled xg = Doubled.product(g, x).t();
        return Doubled.product(f, xg.high()).plusSmall(f.times(xg.low()));
    }
}
