package org.plectic.riccati.driver;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.SchurForm;
import org.plectic.linalg.poles.Side;
import org.plectic.riccati.equation.Coefficients;

/** The test of Hautus: a mode λ cannot be moved if [λE − A, B] loses rank. */
final class Stabilizability {
    /** Each candidate costs a singular value decomposition, and all together may cost this many operations. */
    private static final double BUDGET = 3e8;

    private static final int LEAST_CANDIDATES = 4;
    private static final int POLISHING_STEPS = 4;
    private static final double ROUNDING = 20 * Rounding.EPSILON;

    /** So many roundings in each entry allow for the error in the mode itself. */
    private static final double ROUNDINGS_OF_ENTRIES = 100;

    private final Coefficients equation;
    private final SchurForm form;
    private final Mat inputs;
    private final double norm;
    private final double scale;

    private Stabilizability(Coefficients equation) {
        this.equation = equation;
        norm = equation.a().maxAbs() == 0 ? 1 : equation.a().norm();
        scale = equation.spectralScale();
        form = equation.dynamics(equation.a()).schur();
        inputs = equation.b().normalizeColumns().times(norm / Math.sqrt(Math.max(1, equation.inputs())));
    }

    /** A mode on one of these sides that no input reaches, to working precision. */
    static Optional<Pole> unreachedMode(Coefficients equation, Set<Side> sides, SolveContext context) {
        var test = new Stabilizability(equation);
        for (Complex candidate : test.candidates(sides)) {
            context.checkpoint();
            Optional<Pole> mode = test.unreachedNear(candidate)
                    .filter(point -> test.isZeroOfEveryOutput(point) || test.isZeroOfEveryOutput(candidate))
                    .map(test::modeAt)
                    .filter(found -> sides.contains(found.side()));
            if (mode.isPresent()) {
                return mode;
            }
        }
        return Optional.empty();
    }

    /** First come the modes whose left eigenvectors see least of B, or that are repeated. */
    private List<Complex> candidates(Set<Side> sides) {
        int n = equation.order();
        List<Pole> modes = form.poles().poles();
        Mat vectors = form.leftEigenvectors();
        var reach = new double[n];
        for (int i = 0; i < n; i++) {
            Complex mode = modes.get(i).value();
            Mat left = vectors.rows(i, mode.im() > 0 ? i + 2 : i + 1);
            reach[i] = left.isFinite() ? left.times(inputs).norm() / left.norm() / norm : 0;
            for (int j = 0; j < i; j++) {
                reach[i] =
                        Math.min(reach[i], mode.minus(modes.get(j).value()).abs() / Math.max(scale, Double.MIN_NORMAL));
            }
        }
        return IntStream.range(0, n)
                .filter(i -> modes.get(i).value().im() >= 0
                        && sides.contains(modes.get(i).side())
                        && reach[i] < 1e-3)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> reach[i]))
                .map(i -> modes.get(i).value())
                .distinct()
                .limit(Math.max(LEAST_CANDIDATES, (long) (BUDGET / 100 / Math.pow(n, 3))))
                .toList();
    }

    /** Rounding moves a defective eigenvalue far, so Newton's method follows the least singular value to its zero. */
    private Optional<Complex> unreachedNear(Complex candidate) {
        int n = equation.order();
        Mat mass = equation.eOrIdentity();
        Complex mode = candidate;
        double previous = 1e-2 * norm;
        for (int step = 0; step < POLISHING_STEPS; step++) {
            var svd = beside(equation.pencilAt(mode, equation.a()), inputs).svd();
            double least = svd.values()[n - 1];
            if (least <= ROUNDING * norm) {
                return Optional.of(mode);
            }
            Mat slope = svd.u().columns(n - 1, n).h().times(mass.times(svd.v().block(0, n, n - 1, n)));
            mode = mode.minus(Complex.real(least).dividedBy(slope.entry(0, 0)));
            if (!(least < previous / 2 && mode.minus(candidate).abs() <= 1e-2 * scale)) {
                break;
            }
            previous = least;
        }
        return Optional.empty();
    }

    /**
     * In norm, a cascade or a stiff model is close to losing rank at any mode. A mode that is truly not reached is a zero
     * of [A − λE, b; c, 0] for any c and any b in the range of B, and that can be tested entry by entry, in all units alike.
     */
    private boolean isZeroOfEveryOutput(Complex mode) {
        var random = new SplittableRandom(1);
        Mat mixture = filled(inputs.columns(), 1, (i, j) -> random.nextDouble(1, 2));
        Mat c = filled(1, equation.order(), (i, j) -> random.nextDouble(1, 2));
        Mat terms = blocks(equation.a().abs(), inputs.abs().times(mixture), c, zeros(1, 1));
        return Dynamics.of(
                        blocks(equation.a(), inputs.times(mixture), c, zeros(1, 1)),
                        equation.boundary().time())
                .withE(blockDiagonal(equation.eOrIdentity(), zeros(1, 1)))
                .withTerms(terms.times(ROUNDINGS_OF_ENTRIES))
                .mayHavePoleAt(mode);
    }

    /** The verdict on the nearest pole, with the sharper value of this point, less what is only rounding in it. */
    private Pole modeAt(Complex point) {
        Pole nearest = Collections.min(
                form.poles().poles(),
                Comparator.comparingDouble(pole -> pole.value().minus(point).abs()));
        double rounding = 1000 * Rounding.EPSILON * (nearest.side().touchesBoundary() ? scale : point.abs());
        var value = new Complex(
                Math.abs(point.re()) <= rounding ? 0 : point.re(), Math.abs(point.im()) <= rounding ? 0 : point.im());
        return new Pole(value, nearest.margin(), nearest.radius(), nearest.side());
    }
}
