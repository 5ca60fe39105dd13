package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.filled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Triangular;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.QrFactors;
import org.plectic.linalg.algebra.Rounding;

/**
 * Takes a scaling back out of a Schur form, and keeps the eigenvalues that it has gained. In the scaled coordinates a
 * cluster is nearly diagonal, with huge residues that cancel at any distance from it.
 */
final class Orthogonalization {
    /** A scaling with a smaller spread costs nothing worth the work. */
    private static final double HARMLESS = 64;

    private Orthogonalization() {}

    /** With R = QU, the form UTU⁻¹ = QᵀMQ in the orthogonal coordinates Q. */
    static Coordinates of(Mat m, Coordinates scaled, List<Estimate> estimates) {
        int n = estimates.size();
        double[] sizes = scaled.right().t().columnLengths();
        if (Arrays.stream(sizes).max().orElseThrow()
                <= HARMLESS * Arrays.stream(sizes).min().orElseThrow()) {
            return scaled;
        }
        // Reflections keep the digits of small rows if the large ones come first (Powell and Reid, 1969).
        int[] largestFirst = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .mapToInt(i -> i)
                .toArray();
        QrFactors qr = scaled.right().rows(largestFirst).qr();
        Mat u = qr.r();
        Mat turns = turnsOfPairs(u, scaled.t(), estimates);
        Mat similar = Mat.of(
                Triangular.upper(u.toReal()).solveRight(u.times(scaled.t()).toReal()));
        Mat q = qr.fullQ().rows(Blocks.inversePermutation(largestFirst)).times(turns);
        Mat t = withEigenvalues(
                better(turns.t().times(similar).times(turns), q.t().times(m).times(q)), estimates);
        return t.isFinite() ? new Coordinates(t, q.t(), q) : scaled;
    }

    /** The first keeps the digits of small entries. The second is right to a rounding of the norm, and overrules it. */
    private static Mat better(Mat similar, Mat projected) {
        double rounding = Rounding.ofReduction(projected.norm());
        return filled(
                similar.rows(),
                similar.rows(),
                (i, j) -> Math.abs(similar.get(i, j) - projected.get(i, j)) <= rounding
                        ? similar.get(i, j)
                        : projected.get(i, j));
    }

    /** The rotation that gives each pair's block equal diagonal entries again. */
    private static Mat turnsOfPairs(Mat u, Mat t, List<Estimate> estimates) {
        var turns = new ArrayList<Mat>();
        for (int k = 0; k < estimates.size(); k += estimates.get(k).width()) {
            if (estimates.get(k).width() == 1) {
                turns.add(eye(1));
            } else {
                double[] toNormal = {Math.sqrt(Math.abs(t.get(k, k + 1))), Math.sqrt(Math.abs(t.get(k + 1, k)))};
                turns.add(
                        u.block(k, k + 2, k, k + 2).scaleColumns(toNormal).svd().u());
            }
        }
        return blockDiagonal(turns.toArray(Mat[]::new));
    }

    /** Of a pair's two couplings the first is the large one, which is accurate. */
    private static Mat withEigenvalues(Mat rough, List<Estimate> estimates) {
        DMatrixRMaj t = Blocks.upperPart(rough.toReal(), 0);
        for (int k = 0; k < estimates.size(); k++) {
            Complex value = estimates.get(k).value();
            t.set(k, k, value.re());
            if (value.im() > 0) {
                t.set(k + 1, k, -value.im() / t.get(k, k + 1) * value.im());
            }
        }
        return Mat.of(t);
    }
}
