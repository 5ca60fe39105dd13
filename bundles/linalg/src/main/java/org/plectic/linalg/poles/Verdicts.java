package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Triangular;
import org.plectic.linalg.algebra.Doubled;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** Decides on which side of the boundary the poles of one block lie, by the cheapest test that can tell. */
final class Verdicts {
    /** First order is trusted if it leaves a pole this many radii from the boundary. */
    private static final double SAFETY = 4;

    private final Pencil pencil;
    private final StabilityBoundary boundary;
    private final boolean lookCloser;
    private final EntrywiseTest test;

    /** Without {@code lookCloser}, what first order does not decide is left to a {@link SourceCheck}. */
    Verdicts(Pencil pencil, StabilityBoundary boundary, boolean lookCloser) {
        this.pencil = pencil;
        this.boundary = boundary;
        this.lookCloser = lookCloser;
        this.test = new EntrywiseTest(pencil);
    }

    /** A pole that no rounding brings near the boundary. */
    static Pole clear(Estimate estimate, StabilityBoundary boundary) {
        double margin = boundary.margin(estimate.value());
        return new Pole(estimate.value(), margin, estimate.radius(), Side.of(margin));
    }

    /** The poles nearest to the boundary are judged first, in case the budget of the entrywise test runs out. */
    List<Pole> on(Refinement refined, Mat eigenvectors) {
        List<Estimate> estimates = refined.estimates();
        Pole[] poles =
                estimates.stream().map(estimate -> clear(estimate, boundary)).toArray(Pole[]::new);
        int[] suspects = IntStream.range(0, poles.length)
                .filter(k -> !estimates.get(k).clear())
                .toArray();
        double[] radii = radiiFromData(refined, eigenvectors, suspects);
        IntStream.of(suspects)
                .filter(k -> poles[k].value().im() >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(poles[k].margin())))
                .forEachOrdered(k -> {
                    Estimate estimate = estimates.get(k);
                    Side side = isDecided(estimate, radii[k])
                            ? poles[k].side()
                            : test.undecided(estimate.value(), boundary);
                    poles[k] = new Pole(estimate.value(), poles[k].margin(), estimate.radius() + radii[k], side);
                    if (estimate.width() == 2) {
                        poles[k + 1] = poles[k].conjugate();
                    }
                });
        boolean lossless =
                Arrays.stream(poles).allMatch(pole -> pole.side().touchesBoundary()) && isLossless(pencil, boundary);
        return Arrays.stream(poles)
                .map(pole -> lossless ? new Pole(pole.value(), pole.margin(), pole.radius(), Side.ON_BOUNDARY) : pole)
                .toList();
    }

    private boolean isDecided(Estimate estimate, double radiusFromData) {
        Complex value = estimate.value();
        if (!(estimate.doubt() < 1)) {
            return false;
        }
        if (SAFETY * radiusFromData < Math.abs(boundary.margin(value))) {
            return true;
        }
        return lookCloser && test.keepsOffBoundary(value, boundary);
    }

    /** Whether the poles' sum is exactly 0, or in discrete time the product of a pair exactly 1: not all are stable. */
    static boolean isLossless(Pencil pencil, StabilityBoundary boundary) {
        if (pencil.termsOfA() != null
                || !pencil.hasDiagonalE()
                || boundary.time().isFractional()) {
            return false;
        }
        Mat a = pencil.a();
        if (boundary.time().isDiscrete()) {
            return a.rows() == 2 && pencil.e() == null && determinantExcess(a) == 0;
        }
        double[] diagonal = a.diagonal();
        return Arrays.stream(diagonal).allMatch(entry -> entry == 0)
                || (a.rows() == 2 && pencil.e() == null && diagonal[0] == -diagonal[1]);
    }

    private static double determinantExcess(Mat a) {
        Mat row = Mat.of(new double[][] {{a.get(0, 0), -a.get(0, 1)}});
        Mat column = Mat.of(new double[][] {{a.get(1, 1)}, {a.get(1, 0)}});
        return Doubled.product(row, column).minus(eye(1)).get(0, 0);
    }

    /** The rounding of the entries times |y|(|A| + |λ||E|)|x|, with yEx = 1, at the listed positions. */
    private double[] radiiFromData(Refinement refined, Mat v, int[] positions) {
        Mat rowsOfInverse = Mat.of(Triangular.upper(v.toReal())
                .solveRight(eye(v.rows()).rows(positions).toReal()));
        Mat x = refined.coordinates().right().times(v.columns(positions)).abs();
        Mat y = rowsOfInverse.times(refined.coordinates().left()).abs();
        Mat ofA = y.times(pencil.sizesOfA().times(x));
        Mat ofE = y.times(pencil.sizesOfE().times(x));
        var radii = new double[v.rows()];
        int i = 0;
        while (i < positions.length) {
            Estimate estimate = refined.estimates().get(positions[i]);
            int end = i + estimate.width();
            Mat terms = ofA.block(i, end, i, end)
                    .plus(ofE.block(i, end, i, end).times(estimate.value().abs()));
            double radius = Rounding.OF_DATUM * Arrays.stream(terms.toArray()).sum() / estimate.width();
            radii[positions[i]] = Double.isNaN(radius) ? Double.POSITIVE_INFINITY : radius;
            i = end;
        }
        return radii;
    }
}
