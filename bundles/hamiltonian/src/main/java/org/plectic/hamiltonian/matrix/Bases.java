package org.plectic.hamiltonian.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/** Orthonormal bases of invariant subspaces. */
public final class Bases {
    /** The residual of a backward stable method. */
    static final double ROUNDING = 50 * Rounding.EPSILON;

    private static final int MOST_NEWTON_STEPS = 3;
    /** A longer step might end at another invariant subspace. */
    private static final double LONGEST_NEWTON_STEP = 1e-2;

    private Bases() {}

    /** ‖HX − X(XᵀHX)‖/‖H‖. */
    static double residual(Mat h, Mat x) {
        Mat image = h.times(x);
        return image.minus(x.times(x.t().times(image))).norm() / Math.max(h.norm(), Double.MIN_NORMAL);
    }

    /** A basis of the columns' span, its dominant part first. Taking the large rows first keeps the small ones' digits. */
    public static Mat orthonormal(Mat x) {
        double[] lengths = x.t().columnLengths();
        int[] order = IntStream.range(0, x.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -lengths[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return x.rows(order).pivotedQr().thinQ().rows(Blocks.inversePermutation(order));
    }

    /** The first n columns of a dense orthogonal symplectic matrix, which has no relation to any problem. */
    static DMatrixRMaj generic(int n, RowKernels kernels) {
        var random = new Random(n);
        var x = new DMatrixRMaj(2 * n, n);
        Arrays.setAll(x.data, i -> random.nextGaussian());
        return SymplecticQr.isotropicBasis(x, kernels);
    }

    /** The basis after as many Newton steps as lower its residual to rounding. */
    static Mat refined(Mat h, Mat start) {
        Mat x = start;
        double residual = residual(h, x);
        for (int step = 0; step < MOST_NEWTON_STEPS && residual > ROUNDING; step++) {
            Mat change = newtonStep(h, x);
            if (!(change.norm() <= LONGEST_NEWTON_STEP)) {
                break;
            }
            Mat next = x.plus(change).qr().thinQ();
            double nextResidual = residual(h, next);
            if (nextResidual >= residual) {
                break;
            }
            x = next;
            residual = nextResidual;
        }
        return x;
    }

    /** YP, where Y is the complement of X and (YᵀHY)P − P(XᵀHX) = −YᵀHX. */
    private static Mat newtonStep(Mat h, Mat x) {
        Mat complement = x.qr().fullQ().columns(x.columns(), x.rows());
        Mat minusImage = h.times(x).negated();
        var inside = RealSchur.of(x.t().times(minusImage).toReal());
        var outside = RealSchur.of(complement.t().times(h.times(complement)).toReal());
        Mat y = complement.times(Mat.of(outside.q()));
        Mat q = Mat.of(inside.q());
        Mat p = Mat.of(TriangularSylvester.solve(
                outside.t(), inside.t(), y.t().times(minusImage.times(q)).toReal()));
        return y.times(p.times(q.t()));
    }
}
