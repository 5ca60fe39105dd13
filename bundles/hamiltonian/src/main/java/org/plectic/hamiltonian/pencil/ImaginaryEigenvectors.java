package org.plectic.hamiltonian.pencil;

import static org.plectic.linalg.algebra.Mats.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.periodic.Reordering;
import org.plectic.linalg.Rotation;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * The eigenvectors of the eigenvalues iω with ω > 0, in real arithmetic (Jiang and Voigt, 2013).
 *
 * <p>The negative eigenvalues −ω² of the formal product move to its top. There −ω·Nu·a = Mv·b and ω·Nv·b = Mu·a are small
 * triangular systems, and V₁b + i·U₁a is the eigenvector.
 */
final class ImaginaryEigenvectors {
    private static final double RESCALING_LIMIT = 1e100;

    private final GeneralizedUrv urv;
    private final List<Complex> squares;
    private final int count;
    private final double[][] mu;
    private final double[][] nu;
    private final double[][] mv;
    private final double[][] nv;

    private ImaginaryEigenvectors(GeneralizedUrv urv, List<Complex> squares, int count) {
        this.urv = urv;
        this.squares = squares;
        this.count = count;
        mu = leadingBlock(0);
        nu = leadingBlock(1);
        mv = leadingBlock(2);
        nv = leadingBlock(3);
    }

    /** Reorders the decomposition. Empty if an eigenvalue is too close to another, or to 0, to move safely. */
    static Optional<ImaginaryEigenvectors> reorder(GeneralizedUrv urv, Runnable checkpoint) {
        List<Complex> before = urv.squares();
        int count;
        try {
            count = Reordering.moveToTop(urv.product(), j -> isNegative(before.get(j)), checkpoint);
        } catch (NotConvergedException tooClose) {
            return Optional.empty();
        }
        // The vectors fit the values as they are after the swaps. The others keep theirs, so infinity stays exact.
        List<Complex> squares = new ArrayList<>(urv.product().eigenvalues().subList(0, count));
        if (!squares.stream().allMatch(ImaginaryEigenvectors::isNegative)) {
            return Optional.empty();
        }
        before.stream().filter(square -> !isNegative(square)).forEach(squares::add);
        return Optional.of(new ImaginaryEigenvectors(urv, squares, count));
    }

    private static boolean isNegative(Complex square) {
        return square.isFinite() && square.im() == 0 && square.re() < 0;
    }

    private double[][] leadingBlock(int factor) {
        return urv.product().factor(factor).matrix().block(0, count).toMatrix().toRows();
    }

    /** All λ², the negative ones first. */
    List<Complex> squares() {
        return squares;
    }

    /** A column for each negative square. */
    Mat vectors() {
        var a = new double[count][count];
        var b = new double[count][count];
        for (int j = 0; j < count; j++) {
            substitute(j, a[j], b[j]);
        }
        return complex(combine(b, urv.vTransposed()), combine(a, urv.uTransposed()));
    }

    private Mat combine(double[][] weights, DMatrixRMaj transposedBasis) {
        return Mat.of(transposedBasis).rows(0, count).t().times(Mat.of(weights).t());
    }

    private void substitute(int j, double[] a, double[] b) {
        double omega = Math.sqrt(-squares.get(j).re());
        RowKernels kernels = RowKernels.plain();
        a[j] = mv[j][j];
        b[j] = -omega * nu[j][j];
        for (int i = j - 1; i >= 0; i--) {
            double first = -omega * kernels.dot(nu[i], a, i + 1, j + 1) - kernels.dot(mv[i], b, i + 1, j + 1);
            double second = kernels.dot(mu[i], a, i + 1, j + 1) - omega * kernels.dot(nv[i], b, i + 1, j + 1);
            var rotation = Rotation.zeroing(omega * nu[i][i], -mu[i][i]);
            double[][] system = {{omega * nu[i][i], mv[i][i], first}, {-mu[i][i], omega * nv[i][i], second}};
            rotation.applyToRows(system, 0, 1, 0, 3);
            // A repeated eigenvalue makes the pivot vanish, and a rounding error's worth stands in for it.
            double least = Rounding.EPSILON * (Math.abs(mv[i][i]) + Math.abs(omega * nv[i][i]));
            b[i] = system[1][2] / (Math.abs(system[1][1]) < least ? least : system[1][1]);
            a[i] = (system[0][2] - system[0][1] * b[i]) / system[0][0];
            double size = Math.abs(a[i]) + Math.abs(b[i]);
            if (size > RESCALING_LIMIT) {
                Arrays.setAll(a, k -> a[k] / size);
                Arrays.setAll(b, k -> b[k] / size);
            }
        }
    }
}
