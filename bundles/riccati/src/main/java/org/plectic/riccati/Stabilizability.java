package org.plectic.riccati;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.Dense;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;

/** The test of Hautus: a mode λ cannot be moved if [λE − A, B] loses rank. */
final class Stabilizability {
    /** Each candidate costs a singular value decomposition, and all together may cost this many operations. */
    private static final double BUDGET = 3e8;

    private static final int LEAST_CANDIDATES = 4;
    private static final int POLISHING_STEPS = 4;
    private static final double ROUNDING = 20 * Dense.EPSILON;

    private final Coefficients equation;
    private final ZMatrixRMaj inputs;
    private final double norm;
    private final double scale;

    private Stabilizability(Coefficients equation) {
        this.equation = equation;
        norm = Norms.maxAbs(equation.a()) == 0 ? 1 : Norms.frobenius(equation.a());
        scale = equation.spectralScale(equation.a());
        DMatrixRMaj b = equation.b();
        var units = new double[b.numCols];
        Arrays.setAll(units, j -> Norms.frobenius(Blocks.columns(b, j, j + 1)));
        Arrays.setAll(units, j -> units[j] == 0 ? 0 : norm / units[j] / Math.sqrt(units.length));
        inputs = ComplexDense.complex(Dense.scaleColumns(b, units));
    }

    /** A mode that no input reaches, to working precision, and that is unstable or so many roundings from it. */
    static Optional<Complex> stuckMode(Coefficients equation, double roundings, SolveContext context) {
        var test = new Stabilizability(equation);
        for (Complex candidate : test.candidates()) {
            context.checkpoint();
            Optional<Complex> mode = test.stuckNear(candidate).filter(found -> test.needsMoving(found, roundings));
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
        ZMatrixRMaj vectors;
        if (equation.e() == null) {
            var schur = RealSchur.of(equation.a());
            modes = schur.eigenvalues();
            vectors = schur.leftEigenvectors();
        } else {
            var schur = GeneralizedSchur.of(equation.a(), equation.e());
            modes = schur.eigenvalues();
            vectors = schur.leftEigenvectors();
        }
        ZMatrixRMaj seen = ComplexDense.adjointTimes(vectors, inputs);
        var reach = new double[n];
        for (int i = 0; i < n; i++) {
            int width = 2 * seen.numCols;
            reach[i] = Norms.length(Arrays.copyOfRange(seen.data, i * width, (i + 1) * width)) / norm;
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
        return equation.excess(mode) >= -roundings * Dense.EPSILON * scale;
    }

    /** Rounding moves a defective eigenvalue far, so Newton's method follows the least singular value to its zero. */
    private Optional<Complex> stuckNear(Complex candidate) {
        int n = equation.order();
        ZMatrixRMaj mass = ComplexDense.complex(equation.eOrIdentity());
        Complex mode = candidate;
        double previous = 1e-2 * norm;
        for (int step = 0; step < POLISHING_STEPS; step++) {
            var svd = ComplexSvd.thin(ComplexDense.beside(equation.pencilAt(mode, equation.a()), inputs));
            double least = svd.values()[n - 1];
            if (least <= ROUNDING * norm) {
                return Optional.of(mode);
            }
            ZMatrixRMaj slope = ComplexDense.adjointTimes(
                    ComplexDense.block(svd.u(), 0, n, n - 1, n),
                    ComplexDense.times(mass, ComplexDense.block(svd.v(), 0, n, n - 1, n)));
            mode = mode.minus(Complex.real(least).dividedBy(new Complex(slope.data[0], slope.data[1])));
            if (!(least < previous / 2 && mode.minus(candidate).abs() <= 1e-2 * scale)) {
                break;
            }
            previous = least;
        }
        return Optional.empty();
    }

    private Complex withoutRounding(Complex mode) {
        double rounding = 1000 * Dense.EPSILON * scale;
        return new Complex(
                Math.abs(mode.re()) <= rounding ? 0 : mode.re(), Math.abs(mode.im()) <= rounding ? 0 : mode.im());
    }
}
