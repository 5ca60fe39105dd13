package org.plectic.passivity;

import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.combination;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.symmetricPart;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexLu;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.HermitianEigen;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.SymmetricEigen;

/**
 * Tests whether a minimal model with all its poles on the stability boundary is lossless and positive real. Each pole
 * must be simple, and its residue Hermitian and positive semidefinite; in discrete time, its residue over the pole.
 */
final class Residues {
    /** Poles this close, relative to the whole model's A, are one. */
    private static final double SAME_POLE = 1e-10;

    private static final double TOLERANCE = 1e-9;

    private final StateSpace model;
    private final DMatrixRMaj a;
    private final double speed;
    private DMatrixRMaj sum;
    private Optional<String> fault = Optional.empty();

    /** For the part of a model whose whole scaled A has the given norm. */
    Residues(StateSpace model, double speed) {
        this.model = model;
        this.speed = speed;
        a = model.a().dense();
        sum = zeros(model.outputs(), model.inputs());
        RealSchur schur = RealSchur.of(a);
        ZMatrixRMaj left = schur.leftEigenvectors();
        ZMatrixRMaj right = schur.rightEigenvectors();
        List<Complex> poles = schur.eigenvalues();
        int n = poles.size();
        for (int i = 0; i < n && fault.isEmpty(); i++) {
            Complex pole = poles.get(i);
            int[] same = IntStream.range(0, n)
                    .filter(j -> poles.get(j).minus(pole).abs() <= SAME_POLE * speed)
                    .toArray();
            if (same.length == 1) {
                add(pole, ComplexDense.block(left, 0, n, i, i + 1), ComplexDense.block(right, 0, n, i, i + 1));
            } else if (same[0] == i) {
                addMultiple(pole, same.length);
            }
        }
    }

    /** Whether a matrix is Hermitian and positive semidefinite, up to errors relative to a size. */
    static boolean isSemidefinite(ZMatrixRMaj x, double size) {
        return frobenius(ComplexDense.minus(x, ComplexDense.adjoint(x))) <= TOLERANCE * size
                && HermitianEigen.valuesOf(x)[0] >= -TOLERANCE * size;
    }

    Optional<String> fault() {
        return fault;
    }

    /** D plus what is not lossless in the part: on the unit circle, Kp/(z − p) has the Hermitian part −K/2. */
    Matrix withConstant(Matrix d) {
        if (!model.isDiscrete()) {
            return d;
        }
        DMatrixRMaj total = combination(1, d.dense(), -0.5, sum);
        // Where the two cancel, rounding must not leave a negative eigenvalue.
        double rounding = 1e4 * EPSILON * frobenius(sum);
        double least = SymmetricEigen.valuesOf(symmetricPart(total))[0];
        return Matrix.of(Math.abs(least) <= rounding ? shifted(total, -least) : total);
    }

    private void addMultiple(Complex pole, int count) {
        int n = a.numRows;
        ComplexSvd svd = ComplexSvd.full(ComplexDense.complex(shifted(a, -pole.re()), scaled(-pole.im(), identity(n))));
        if (svd.values()[n - count] > TOLERANCE * speed) {
            fault = Optional.of("the pole " + Report.number(pole) + " on the stability boundary is multiple");
        } else {
            add(pole, ComplexDense.block(svd.u(), 0, n, n - count, n), ComplexDense.block(svd.v(), 0, n, n - count, n));
        }
    }

    private void add(Complex pole, ZMatrixRMaj left, ZMatrixRMaj right) {
        ZMatrixRMaj seen = ComplexDense.times(model.c().dense(), right);
        ZMatrixRMaj reached = ComplexLu.of(ComplexDense.adjointTimes(left, right))
                .solve(ComplexDense.adjointTimes(left, model.b().complex()));
        ZMatrixRMaj residue = ComplexDense.scaled(
                model.isDiscrete() ? pole.conjugate() : Complex.ONE, ComplexDense.times(seen, reached));
        sum = plus(sum, ComplexDense.realPart(residue));
        double size = frobenius(seen) * model.b().norm() + model.c().norm() * frobenius(reached);
        if (!isSemidefinite(residue, size)) {
            fault = Optional.of("the pole " + Report.number(pole)
                    + " on the stability boundary is multiple, or its residue is not positive semidefinite");
        }
    }
}
