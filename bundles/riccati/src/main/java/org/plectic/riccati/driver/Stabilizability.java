package org.plectic.riccati.driver;

import static org.plectic.linalg.algebra.Mats.beside;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.riccati.equation.Coefficients;

/** The test of Hautus: a mode λ cannot be moved if [λE − A, B] loses rank. */
final class Stabilizability {
    /** Each candidate costs a singular value decomposition, and all together may cost this many operations. */
    private static final double BUDGET = 3e8;

    private static final int LEAST_CANDIDATES = 4;
    private static final int POLISHING_STEPS = 4;
    private static final double ROUNDING = 20 * Rounding.EPSILON;

    private final Coefficients equation;
    private final Mat inputs;
    private final double norm;
    private final double scale;

    private Stabilizability(Coefficients equation) {
        this.equation = equation;
        norm = equation.a().maxAbs() == 0 ? 1 : equation.a().norm();
        scale = equation.spectralScale(equation.a());
        inputs = equation.b().normalizeColumns().times(norm / Math.sqrt(Math.max(1, equation.inputs())));
    }

    /** A mode that no input reaches, to working precision, and that is unstable or so many roundings from it. */
    static Optional<Complex> unreachedMode(Coefficients equation, double roundings, SolveContext context) {
        var test = new Stabilizability(equation);
        for (Complex candidate : test.candidates()) {
            context.checkpoint();
            Optional<Complex> mode = test.unreachedNear(candidate).filter(found -> test.needsMoving(found, roundings));
            if (mode.isPresent()) {
                return mode.map(test::withoutRounding);
            }
        }
        return Optional.empty();
    }

    /** The modes that need moving. First come those whose left eigenvectors see least of B, or that are repeated. */
    private List<Complex> candidates() {
        int n = equation.order();
        List<Complex> modes;
        Mat vectors;
        if (equation.e() == null) {
            var schur = RealSchur.of(equation.a().toReal());
            modes = schur.eigenvalues();
            vectors = Mat.of(schur.leftEigenvectors());
        } else {
            var schur = GeneralizedSchur.of(equation.a().toReal(), equation.e().toReal());
            modes = schur.eigenvalues();
            vectors = Mat.of(schur.leftEigenvectors());
        }
        double[] reach = inputs.t().times(vectors).times(1 / norm).columnLengths();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                reach[i] =
                        Math.min(reach[i], modes.get(i).minus(modes.get(j)).abs() / Math.max(scale, Double.MIN_NORMAL));
            }
        }
        return IntStream.range(0, n)
                .filter(i -> modes.get(i).isFinite() && modes.get(i).im() >= 0 && needsMoving(modes.get(i), 1e4))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> reach[i]))
                .filter(i -> reach[i] < 1e-3)
                .map(modes::get)
                .distinct()
                .limit(Math.max(LEAST_CANDIDATES, (long) (BUDGET / 100 / Math.pow(n, 3))))
                .toList();
    }

    private boolean needsMoving(Complex mode, double roundings) {
        return equation.excess(mode) >= -roundings * Rounding.EPSILON * scale;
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

    private Complex withoutRounding(Complex mode) {
        double rounding = 1000 * Rounding.EPSILON * scale;
        return new Complex(
                Math.abs(mode.re()) <= rounding ? 0 : mode.re(), Math.abs(mode.im()) <= rounding ? 0 : mode.im());
    }
}
