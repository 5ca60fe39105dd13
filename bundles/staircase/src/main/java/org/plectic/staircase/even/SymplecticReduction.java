package org.plectic.staircase.even;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.blockDiagonal;
import static org.plectic.linalg.algebra.Mats.blocks;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.zeros;

import org.ejml.data.DMatrixRMaj;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;
import org.plectic.staircase.common.Ranks;

/**
 * Algorithm 5 of Byers, Mehrmann and Xu (2005). The central N stays J ⊕ 0, so its rank needs no decision; in return the
 * constraints are compressed by an SVD-like factorization, whose left factor is symplectic and not orthogonal.
 */
public final class SymplecticReduction extends EvenReduction {
    public SymplecticReduction(StructuredPencil pencil, int pairs, Ranks ranks) {
        super(pencil, pencil.n().norm(), pencil.m().norm(), ranks);
        dynamic = 2 * pairs;
    }

    /** [0 I; −I 0]. */
    public static Mat j(int pairs) {
        return blocks(zeros(pairs, pairs), eye(pairs), eye(pairs).negated(), zeros(pairs, pairs));
    }

    @Override
    void compressN(int step, int removed) {
        // N has its form already.
    }

    /**
     * Splits the range of the constraints into a part on which J is nonsingular and an isotropic part Y. The first part's
     * image under J leaves, and so does Y, whose partner JᵀY stays behind as new rows in which N is zero.
     */
    @Override
    void moveToFront(Mat basis, int fixed, int step, double errors) {
        Mat j = j(dynamic / 2);
        Mat range = basis.columns(0, fixed);
        SvdFactors form = range.t().times(j.times(range)).fullSvd();
        int rank = ranks.decide("J on the constraints, step " + step, paired(form.values(), -1), 1, errors);
        int isotropic = fixed - rank;
        Mat y = range.times(form.v().columns(rank, fixed));
        Mat partner = j.t().times(y);
        Mat leaving = symplectic(j.times(range).times(form.v().columns(0, rank)), j);
        Mat staying = symplectic(beside(range, partner).qr().fullQ().columns(fixed + isotropic, dynamic), j);
        transform(from, beside(leaving, y, staying, partner));

        Mat none = zeros(isotropic, isotropic);
        Mat exact = blockDiagonal(j(rank / 2), none, j(staying.columns() / 2), none)
                .with(rank, dynamic - isotropic, eye(isotropic))
                .with(dynamic - isotropic, rank, eye(isotropic).negated());
        n = n.with(from, from, exact);
        dynamic = staying.columns();
    }

    /** A basis S of the same space with SᵀJS = J, from the Schur form of the skew-symmetric VᵀJV. */
    private static Mat symplectic(Mat v, Mat j) {
        int pairs = v.columns() / 2;
        RealSchur schur = RealSchur.of(v.t().times(j.times(v)).skew().toReal());
        var weights = new DMatrixRMaj(2 * pairs, 2 * pairs);
        for (int k = 0; k < pairs; k++) {
            double entry = (schur.t().get(2 * k, 2 * k + 1) - schur.t().get(2 * k + 1, 2 * k)) / 2;
            double root = Math.sqrt(Math.abs(entry));
            weights.set(2 * k, k, 1 / root);
            weights.set(2 * k + 1, pairs + k, Math.signum(entry) / root);
        }
        return v.times(Mat.of(schur.q())).times(Mat.of(weights));
    }
}
