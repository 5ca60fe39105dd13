package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;
import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.Optional;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Doubled;
import org.plectic.linalg.algebra.Mat;

/**
 * The trailing block of a Schur form, computed again from the data and cut loose from the leading one.
 *
 * <p>In twice the working precision, the rough coordinates give [T₁₁ M₁₂; M₂₁ M₂₂], where M₂₁ holds the rounding that
 * the QR algorithm has dropped. The shear [I 0; X I] removes it (Stewart, 1973), and leaves M₂₂ − XM₁₂.
 *
 * @param coordinates in which the pencil is block triangular; their T keeps the rough trailing block
 * @param block the trailing block as it really is
 * @param shear the size of each entry of X, with which the errors of the leading rows reach the block
 */
record Deflation(Coordinates coordinates, Doubled block, Mat shear) {
    private static final int MOST_STEPS = 12;

    /** Splits after k states. Empty if the blocks are too close to be separated. */
    static Optional<Deflation> of(PrecisePencil pencil, Coordinates rough, int k) {
        int n = pencil.order();
        Mat t = rough.t();
        if (k > 0) {
            Mat ar2 = pencil.a().times(rough.right().columns(k, n)).rounded();
            t = t.with(0, k, rough.left().rows(0, k).times(ar2));
        }
        // In the sheared coordinates the next X is mere rounding, so the errors of T₁₁ no longer matter.
        return sheared(pencil, new Coordinates(t, rough.left(), rough.right()), k)
                .flatMap(first -> first.shear.maxAbs() > 16 * EPSILON
                        ? sheared(pencil, first.coordinates, k)
                        : Optional.of(first));
    }

    /** The block as the data of the next round, given the norm by which the rough T may be off. */
    PrecisePencil trailing(PrecisePencil pencil, double roughness) {
        int n = pencil.order();
        int k = shear.columns();
        Mat ofData = pencil.errors().plus(pencil.a().high().abs().times(EPSILON * EPSILON));
        Mat ofProducts = coordinates
                .left()
                .rows(k, n)
                .abs()
                .times(ofData)
                .times(coordinates.right().columns(k, n).abs());
        Mat ofLeadingRows = shear.times(filled(k, n - k, (i, j) -> roughness / n));
        return new PrecisePencil(block, null, ofProducts.plus(ofLeadingRows));
    }

    private static Optional<Deflation> sheared(PrecisePencil pencil, Coordinates rough, int k) {
        int n = pencil.order();
        Mat t = rough.t();
        Mat l1 = rough.left().rows(0, k);
        Mat l2 = rough.left().rows(k, n);
        Mat r2 = rough.right().columns(k, n);

        // LER is I + F. Its last rows become the identity's if L₂ turns into (I − G)(L₂ − F₂₁L₁).
        Mat f = pencil.projectE(l2, rough.right()).minus(beside(zeros(n - k, k), eye(n - k)));
        Mat f21 = f.columns(0, k);
        Mat g = f.columns(k, n).shifted(1).solve(f.columns(k, n));
        Mat uncorrected = l2.minus(f21.times(l1));
        Mat left = uncorrected.minus(g.times(uncorrected));
        Doubled rows = pencil.projectA(l2, rough.right())
                .plusSmall(f21.times(t.rows(0, k)).negated());
        Doubled m = rows.plusSmall(g.times(rows.rounded()).negated());

        return root(t, m.rounded(), k)
                .map(x -> new Deflation(
                        new Coordinates(
                                t,
                                stacked(l1, left.minus(x.times(l1))),
                                beside(rough.right().columns(0, k).plus(r2.times(x)), r2)),
                        m.columns(k, n).plusSmall(x.times(t.block(0, k, k, n)).negated()),
                        x.abs().plus(f21.abs())));
    }

    /** The small root of M₂₁ + M₂₂X − XT₁₁ − XM₁₂X = 0, by steps with the triangular T₂₂ in place of M₂₂. */
    private static Optional<Mat> root(Mat t, Mat lastRows, int k) {
        int n = t.rows();
        Mat x = zeros(n - k, k);
        if (k == 0) {
            return Optional.of(x);
        }
        Mat t11 = t.block(0, k, 0, k);
        Mat m12 = t.block(0, k, k, n);
        Mat t22 = t.block(k, n, k, n);
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            Mat m22 = lastRows.columns(k, n).minus(x.times(m12));
            Mat residual = lastRows.columns(0, k).plus(m22.times(x)).minus(x.times(t11));
            Mat change =
                    Mat.of(TriangularSylvester.solve(t22.toReal(), t11.negated().toReal(), residual.toReal()));
            x = x.minus(change);
            if (change.norm() <= 1e-8 * x.norm()) {
                return x.norm() < 1e-2 ? Optional.of(x) : Optional.empty();
            }
            if (!(change.norm() < last / 2)) {
                break;
            }
            last = change.norm();
        }
        return Optional.empty();
    }
}
