package org.plectic.hamiltonian.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.hamiltonian.symplectic.SymplecticQr;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.Qr;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.TriangularSylvester;

/** Orthonormal bases of real invariant subspaces. */
final class Bases {
    /** The residual of a backward stable method. */
    static final double ROUNDING = 50 * Dense.EPSILON;

    private static final int MOST_NEWTON_STEPS = 3;
    /** A longer step might end at another invariant subspace. */
    private static final double LONGEST_NEWTON_STEP = 1e-2;

    private Bases() {}

    /** ‖HX − X(XᵀHX)‖/‖H‖. */
    static double residual(DMatrixRMaj h, DMatrixRMaj x) {
        DMatrixRMaj image = Dense.times(h, x);
        return Norms.frobenius(Dense.minus(image, Dense.times(x, Dense.transposeTimes(x, image))))
                / Math.max(Norms.frobenius(h), Double.MIN_NORMAL);
    }

    /** A basis of the span of these columns. Taking the large rows first keeps the digits of the small ones. */
    static DMatrixRMaj orthonormal(DMatrixRMaj x) {
        double[] lengths =
                Arrays.stream(Blocks.toRows(x)).mapToDouble(Norms::length).toArray();
        int[] order = IntStream.range(0, x.numRows)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -lengths[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Blocks.selectRows(Qr.pivoted(Blocks.selectRows(x, order)).thinQ(), Blocks.inversePermutation(order));
    }

    /** The first n columns of a dense orthogonal symplectic matrix, which has no relation to any problem. */
    static DMatrixRMaj generic(int n, RowKernels kernels) {
        var random = new Random(n);
        var x = new DMatrixRMaj(2 * n, n);
        Arrays.setAll(x.data, i -> random.nextGaussian());
        return SymplecticQr.isotropicBasis(x, kernels);
    }

    /** The basis after as many Newton steps as lower its residual to rounding. */
    static DMatrixRMaj refined(DMatrixRMaj h, DMatrixRMaj start) {
        DMatrixRMaj x = start;
        double residual = residual(h, x);
        for (int step = 0; step < MOST_NEWTON_STEPS && residual > ROUNDING; step++) {
            DMatrixRMaj change = newtonStep(h, x);
            if (!(Norms.frobenius(change) <= LONGEST_NEWTON_STEP)) {
                break;
            }
            DMatrixRMaj next = Qr.of(Dense.plus(x, change)).thinQ();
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
    private static DMatrixRMaj newtonStep(DMatrixRMaj h, DMatrixRMaj x) {
        DMatrixRMaj y = Blocks.columns(Qr.of(x).fullQ(), x.numCols, x.numRows);
        DMatrixRMaj minusImage = Dense.negated(Dense.times(h, x));
        var inside = RealSchur.of(Dense.transposeTimes(x, minusImage));
        var outside = RealSchur.of(Dense.transposeTimes(y, Dense.times(h, y)));
        y = Dense.times(y, outside.q());
        DMatrixRMaj p = TriangularSylvester.solve(
                outside.t(), inside.t(), Dense.transposeTimes(y, Dense.times(minusImage, inside.q())));
        return Dense.times(y, Dense.timesTranspose(p, inside.q()));
    }
}
