package org.plectic.passivity;

import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.algebra.SvdFactors;

/**
 * Tests whether a minimal model with all its poles on the stability boundary is lossless and positive real. Each pole
 * must be simple, and its residue Hermitian and positive semidefinite; in discrete time, its residue over the pole.
 */
final class Residues {
    /** Poles this close, relative to the whole model's A, are one. */
    private static final double SAME_POLE = 1e-10;

    private static final double TOLERANCE = 1e-9;

    private final StateSpace model;
    private final Mat a;
    private final double speed;
    private Mat sum;
    private Optional<String> fault = Optional.empty();

    /** For the part of a model whose whole scaled A has the given norm. */
    Residues(StateSpace model, double speed) {
        this.model = model;
        this.speed = speed;
        a = Mat.of(model.a());
        sum = zeros(model.outputs(), model.inputs());
        RealSchur schur = RealSchur.of(model.a().dense());
        Mat left = Mat.of(schur.leftEigenvectors());
        Mat right = Mat.of(schur.rightEigenvectors());
        List<Complex> poles = schur.eigenvalues();
        int n = poles.size();
        for (int i = 0; i < n && fault.isEmpty(); i++) {
            Complex pole = poles.get(i);
            int[] same = IntStream.range(0, n)
                    .filter(j -> poles.get(j).minus(pole).abs() <= SAME_POLE * speed)
                    .toArray();
            if (same.length == 1) {
                add(pole, left.columns(i, i + 1), right.columns(i, i + 1));
            } else if (same[0] == i) {
                addMultiple(pole, same.length);
            }
        }
    }

    /** Whether a matrix is Hermitian and positive semidefinite, up to errors relative to a size. */
    static boolean isSemidefinite(Mat x, double size) {
        return x.minus(x.h()).norm() <= TOLERANCE * size && x.symmetricEigenvalues()[0] >= -TOLERANCE * size;
    }

    Optional<String> fault() {
        return fault;
    }

    /** D plus what is not lossless in the part: on the unit circle, Kp/(z − p) has the Hermitian part −K/2. */
    Matrix withConstant(Matrix d) {
        if (!model.isDiscrete()) {
            return d;
        }
        Mat total = Mat.of(d).minus(sum.times(0.5));
        // Where the two cancel, rounding must not leave a negative eigenvalue.
        double rounding = 1e4 * Rounding.EPSILON * sum.norm();
        double least = total.symmetric().symmetricEigenvalues()[0];
        return (Math.abs(least) <= rounding ? total.shifted(-least) : total).toMatrix();
    }

    private void addMultiple(Complex pole, int count) {
        int n = a.rows();
        SvdFactors svd = a.shifted(pole.negate()).svd();
        if (svd.values()[n - count] > TOLERANCE * speed) {
            fault = Optional.of("the pole " + Report.number(pole) + " on the stability boundary is multiple");
        } else {
            add(pole, svd.u().columns(n - count, n), svd.v().columns(n - count, n));
        }
    }

    private void add(Complex pole, Mat left, Mat right) {
        Mat seen = Mat.of(model.c()).times(right);
        Mat reached = left.h().times(right).solve(left.h().times(Mat.of(model.b())));
        Mat residue = seen.times(reached).times(model.isDiscrete() ? pole.conjugate() : Complex.ONE);
        sum = sum.plus(residue.re());
        double size = seen.norm() * model.b().norm() + model.c().norm() * reached.norm();
        if (!isSemidefinite(residue, size)) {
            fault = Optional.of("the pole " + Report.number(pole)
                    + " on the stability boundary is multiple, or its residue is not positive semidefinite");
        }
    }
}
