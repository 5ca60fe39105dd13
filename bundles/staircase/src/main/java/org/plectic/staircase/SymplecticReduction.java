package org.plectic.staircase;

import static org.plectic.linalg.Blocks.beside;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.skewPart;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;

import org.ejml.data.DMatrixRMaj;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.Qr;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.Svd;

/**
 * Algorithm 5 of Byers, Mehrmann and Xu (2005). The central N stays J ⊕ 0, so its rank needs no decision; in return the
 * constraints are compressed by an SVD-like factorization, whose left factor is symplectic and not orthogonal.
 */
final class SymplecticReduction extends EvenReduction {
    SymplecticReduction(StructuredPencil pencil, int pairs, Ranks ranks) {
        super(pencil, pencil.n().norm(), pencil.m().norm(), ranks);
        dynamic = 2 * pairs;
    }

    /** [0 I; −I 0]. */
    static DMatrixRMaj j(int pairs) {
        return twoByTwo(zeros(pairs, pairs), identity(pairs), negated(identity(pairs)), zeros(pairs, pairs));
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
    void moveToFront(AnyMatrix basis, int fixed, int step, double errors) {
        DMatrixRMaj j = j(dynamic / 2);
        DMatrixRMaj range = columns(basis.real(), 0, fixed);
        Svd form = Svd.full(transposeTimes(range, times(j, range)));
        int rank = ranks.decide("J on the constraints, step " + step, paired(form.values(), -1), 1, errors);
        int isotropic = fixed - rank;
        DMatrixRMaj y = times(range, columns(form.v(), rank, fixed));
        DMatrixRMaj partner = transposeTimes(j, y);
        DMatrixRMaj leaving = symplectic(times(j, range, columns(form.v(), 0, rank)), j);
        DMatrixRMaj staying = symplectic(columns(Qr.of(beside(range, partner)).fullQ(), fixed + isotropic, dynamic), j);
        transform(from, AnyMatrix.of(beside(leaving, y, staying, partner)));

        DMatrixRMaj exact = blockDiagonal(
                j(rank / 2), zeros(isotropic, isotropic), j(staying.numCols / 2), zeros(isotropic, isotropic));
        setBlock(exact, rank, dynamic - isotropic, identity(isotropic));
        setBlock(exact, dynamic - isotropic, rank, negated(identity(isotropic)));
        n = n.with(from, from, AnyMatrix.of(exact));
        dynamic = staying.numCols;
    }

    /** A basis S of the same space with SᵀJS = J, from the Schur form of the skew-symmetric VᵀJV. */
    private static DMatrixRMaj symplectic(DMatrixRMaj v, DMatrixRMaj j) {
        int pairs = v.numCols / 2;
        RealSchur schur = RealSchur.of(skewPart(transposeTimes(v, times(j, v))));
        DMatrixRMaj weights = zeros(2 * pairs, 2 * pairs);
        for (int k = 0; k < pairs; k++) {
            double entry = (schur.t().get(2 * k, 2 * k + 1) - schur.t().get(2 * k + 1, 2 * k)) / 2;
            double root = Math.sqrt(Math.abs(entry));
            weights.set(2 * k, k, 1 / root);
            weights.set(2 * k + 1, pairs + k, Math.signum(entry) / root);
        }
        return times(v, schur.q(), weights);
    }
}
