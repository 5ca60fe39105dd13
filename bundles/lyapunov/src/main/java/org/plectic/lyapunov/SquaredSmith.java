package org.plectic.lyapunov;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.LyapunovEquation;
import org.plectic.api.lyapunov.LyapunovSolution;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.NativeSquare;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * Sums X = Q + CQCᵀ + C²QC²ᵀ + … by squaring C, which doubles the number of terms at each step. C is A in discrete time,
 * and its Cayley transform otherwise.
 *
 * <p>It takes more operations than a Schur form, but all of them in matrix products. It hands on every equation that is
 * not plainly well conditioned, since only the eigenvalues tell whether one is singular.
 */
@Component
@Published(
        id = "lyapunov.doubling",
        solves = LyapunovEquation.class,
        summary = "Solves a stable Lyapunov equation by the squared Smith iteration, in matrix products alone.",
        reference = "Smith, 1968",
        cost = "5n³ a step, 6 to 20 steps",
        limits = "Needs a stable, well-damped A and no E. Gives X itself, never a factor.")
public final class SquaredSmith implements Solver<LyapunovEquation, LyapunovSolution> {
    private static final int MOST_STEPS = 24;

    /** Powers of C whose squared norm grows past this are unstable, or leave too few digits. */
    private static final double LARGEST_GROWTH = 1e8;

    /** From about here on, the QR algorithm runs on matrix products too, and wins. */
    private static final int LARGEST_PREFERRED = 300;

    @Override
    public Fit fit(LyapunovEquation problem) {
        if (problem.wantsFactor()) {
            return Fit.decline("it gives X, and a factor of X is asked for");
        }
        if (problem.e().isPresent()) {
            return Fit.decline("it takes no E");
        }
        double n = problem.order();
        // The Schur form of a matrix with many zeros often falls into small blocks.
        boolean preferred = n <= LARGEST_PREFERRED && problem.a().nonZeros() > n * n / 2;
        return (preferred ? Fit.at(40 * n * n * n) : Fit.fallback(80 * n * n * n)).needing(16 * n * n);
    }

    @Override
    public LyapunovSolution solve(LyapunovEquation problem, SolveContext context) {
        var equation = DenseEquation.of(problem);
        var balancing = DiagonalBalancing.of(equation.a().toReal());
        double[] units = balancing.scales();
        double[] inverses = Dense.reciprocals(units);
        Mat a = Mat.of(balancing.balanced());
        var stein = equation.discrete() ? new Stein(a, null) : cayleyTransform(a);
        UnaryOperator<Mat> inverse = q -> stein.solve(q.scaleRows(inverses).scaleColumns(inverses), context)
                .scaleRows(units)
                .scaleColumns(units);
        Refined solution = Refined.ifWellConditioned(equation, inverse, context).orElseThrow(SquaredSmith::unfit);
        return LyapunovSolution.of(solution.x().toMatrix(), solution.residual());
    }

    /** The pole γ of the transform is the geometric mean of the eigenvalues' moduli. */
    private static Stein cayleyTransform(Mat a) {
        double gamma = Math.exp(a.lu().logAbsDeterminant() / a.rows());
        if (!(gamma > 0 && Arrays.stream(a.diagonal()).sum() < 0)) {
            throw unfit();
        }
        var factors = a.shifted(-gamma).lu();
        if (factors.isSingular()) {
            throw unfit();
        }
        double root = Math.sqrt(2 * gamma);
        Mat m = factors.inverse().times(root);
        return new Stein(m.times(root).shifted(1), m);
    }

    private static DeclinedException unfit() {
        return new DeclinedException("it needs a stable A that is well damped and not far from normal");
    }

    /** X = CXCᵀ + MQMᵀ, where a null M is the identity. */
    private record Stein(Mat c, @Nullable Mat m) {
        Mat solve(Mat q, SolveContext context) {
            try (var scope = new NativeSquare.Scope(q.rows())) {
                NativeSquare x = scope.copyOf((m == null ? q : q.congruence(m.t())).toReal());
                NativeSquare power = scope.copyOf(c.toReal());
                NativeSquare spare = scope.blank();
                NativeSquare term = scope.blank();
                double size = power.squaredNorm();
                for (int step = 0; !(size <= Rounding.EPSILON); step++) {
                    context.checkpoint();
                    if (step == MOST_STEPS || !(size < LARGEST_GROWTH)) {
                        throw unfit();
                    }
                    x.add(term.setSymmetricProduct(spare.setProduct(power, x), power.transposed()));
                    if (size * size <= Rounding.EPSILON) {
                        break;
                    }
                    NativeSquare square = spare.setProduct(power, power);
                    spare = power;
                    power = square;
                    size = power.squaredNorm();
                }
                return Mat.of(x.toMatrix()).symmetric();
            }
        }
    }
}
