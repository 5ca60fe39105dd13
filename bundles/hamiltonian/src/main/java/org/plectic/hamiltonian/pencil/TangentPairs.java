package org.plectic.hamiltonian.pencil;

import static org.plectic.linalg.algebra.Mats.complex;
import static org.plectic.linalg.algebra.Mats.filled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.DoubleLengthSum;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.linalg.algebra.Rounding;

/**
 * Decides whether two eigenvalues that nearly meet on the imaginary axis lie on it, where rounding alone could turn them
 * from iω ± iδ into iω ± δ or back.
 *
 * <p>They are the roots of the eigenvalue μ(ω) of the Hermitian iωN − M that is nearest to zero, which is a parabola there.
 * Its height is a Rayleigh quotient, whose error is the square of the vector's if it is summed in twice the precision.
 */
final class TangentPairs {
    /** The pair's width, and the step of the parabola's fit, as a fraction of the distance to any third eigenvalue. */
    private static final double ISOLATION = 1e-4;

    /** By how much rounding may have lifted the parabola, relative to the pencil. */
    private static final double ROUNDING = 100 * Rounding.EPSILON;

    private static final double FIT = 0.01;
    private static final int MOST_PAIRS = 8;
    private static final int INVERSE_STEPS = 3;

    private record Pair(Complex first, Complex second, double reach) {
        double centre() {
            return (first.im() + second.im()) / 2;
        }

        /** δ², or −δ² off the axis. */
        double spread() {
            Complex half = first.minus(second).times(0.5);
            return half.im() * half.im() - half.re() * half.re();
        }
    }

    /** μ and its derivative. */
    private record Point(double height, double slope) {}

    private final EvenPencil pencil;

    private TangentPairs(EvenPencil pencil) {
        this.pencil = pencil;
    }

    /** All finite eigenvalues, if a pair of them had to move onto the axis or off it. */
    static Optional<List<Complex>> corrected(EvenPencil pencil, List<Complex> values, Runnable checkpoint) {
        List<Complex> corrected = new ArrayList<>(values);
        for (Pair pair : tightest(values, pencil.isComplex())) {
            checkpoint.run();
            new TangentPairs(pencil).otherSide(pair).ifPresent(better -> {
                replace(corrected, pair, better, value -> value);
                if (!pencil.isComplex() && pair.centre() != 0) {
                    replace(corrected, pair, better, Complex::conjugate);
                }
            });
        }
        return corrected.equals(values) ? Optional.empty() : Optional.of(corrected);
    }

    private static void replace(List<Complex> values, Pair old, Pair better, UnaryOperator<Complex> image) {
        values.set(values.indexOf(image.apply(old.first())), image.apply(better.first()));
        values.set(values.lastIndexOf(image.apply(old.second())), image.apply(better.second()));
    }

    /** Isolated mirror pairs and neighbours on the axis; of a real pencil, those that are not in the lower half-plane. */
    private static List<Pair> tightest(List<Complex> values, boolean complex) {
        List<Complex> onAxis = values.stream()
                .filter(z -> z.re() == 0)
                .sorted(Comparator.comparingDouble(Complex::im))
                .toList();
        Stream<Pair> neighbours =
                IntStream.range(1, onAxis.size()).mapToObj(i -> pair(onAxis.get(i - 1), onAxis.get(i), values));
        Stream<Pair> mirrored = values.stream()
                .filter(z -> z.re() > 0)
                .map(z -> pair(z, z.conjugate().negate(), values));
        ToDoubleFunction<Pair> width = pair -> pair.first().minus(pair.second()).abs() / pair.reach();
        return Stream.concat(neighbours, mirrored)
                .filter(pair -> width.applyAsDouble(pair) < 1 && (complex || pair.centre() >= 0))
                .sorted(Comparator.comparingDouble(width))
                .limit(MOST_PAIRS)
                .toList();
    }

    private static Pair pair(Complex first, Complex second, List<Complex> values) {
        double centre = (first.im() + second.im()) / 2;
        double[] distances = values.stream()
                .mapToDouble(z -> Math.max(Math.abs(z.re()), Math.abs(z.im() - centre)))
                .sorted()
                .toArray();
        // Three eigenvalues within the pair's width give a reach that is too short to pass.
        return new Pair(first, second, ISOLATION * (distances.length > 2 ? distances[2] : 1));
    }

    /** The roots of the parabola, if it fits, differs from the pair by rounding alone, and is on the other side. */
    private Optional<Pair> otherSide(Pair pair) {
        double omega = pair.centre();
        double step = (omega + pair.reach()) - omega;
        double rounding =
                ROUNDING * (pencil.m().norm() + Math.abs(omega) * pencil.n().norm());
        Point here = at(omega);
        if (!(Math.abs(here.height()) <= rounding)) {
            return Optional.empty();
        }
        Point beside = at(omega + step);
        double curvature = (beside.slope() - here.slope()) / (2 * step);
        double rise = curvature * step * step;
        double vertex = omega == 0 && !pencil.isComplex() ? 0 : -here.slope() / (2 * curvature);
        double spread = vertex * vertex - here.height() / curvature;
        boolean trusted = Math.abs(here.height() + here.slope() * step + rise - beside.height()) <= FIT * Math.abs(rise)
                && Math.abs(vertex) + Math.sqrt(Math.abs(spread)) <= step
                && Math.abs(curvature * (spread - pair.spread())) <= rounding;
        if (!trusted || (spread >= 0) == (pair.spread() >= 0)) {
            return Optional.empty();
        }
        Complex centre = Complex.imaginary(omega + vertex);
        Complex half = Complex.real(-spread).sqrt();
        return Optional.of(new Pair(centre.plus(half), centre.minus(half), pair.reach()));
    }

    /** NaN where the matrix is exactly singular. */
    private Point at(double omega) {
        Complex shift = Complex.imaginary(omega);
        var factors = Mat.of(pencil.n()).times(shift).minus(Mat.of(pencil.m())).lu();
        if (factors.isSingular()) {
            return new Point(Double.NaN, Double.NaN);
        }
        var random = new SplittableRandom(1);
        Mats.Entries noise = (i, j) -> random.nextDouble(-1, 1);
        Mat x = complex(filled(pencil.order(), 1, noise), filled(pencil.order(), 1, noise));
        for (int step = 0; step < INVERSE_STEPS; step++) {
            x = factors.solve(x).normalizeColumns();
        }
        DoubleLengthSum nx = product(pencil.n(), x);
        DoubleLengthSum image = product(pencil.m(), x.negated()).addMultiple(shift, nx);
        return new Point(innerProduct(x, image).re(), -innerProduct(x, nx).im());
    }

    private static Complex innerProduct(Mat x, DoubleLengthSum y) {
        return x.h().times(Mat.of(y.rounded())).entry(0, 0);
    }

    private static DoubleLengthSum product(Matrix a, Mat x) {
        return new DoubleLengthSum(new ZMatrixRMaj(x.rows(), 1))
                .addProduct(a.sparse(), x.toComplex())
                .addProduct(
                        a.imaginaryPart().sparse(),
                        x.times(Complex.imaginary(1)).toComplex());
    }
}
