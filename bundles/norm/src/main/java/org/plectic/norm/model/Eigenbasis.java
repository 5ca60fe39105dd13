package org.plectic.norm;

import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.isSymmetric;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.SymmetricEigen;

/**
 * The eigenvectors of one decoupled block of A, in real storage: the two columns of a complex pair hold the real and
 * the imaginary part of the vector whose eigenvalue has a positive imaginary part.
 *
 * @param states the rows and columns of A that the block occupies
 * @param a the block
 * @param poles its eigenvalues, in the order of the columns
 * @param v the eigenvectors, of unit length
 * @param w the inverse of V; not finite where the vectors are no basis
 */
record Eigenbasis(int[] states, DMatrixRMaj a, List<Complex> poles, DMatrixRMaj v, DMatrixRMaj w) {
    static Eigenbasis of(int[] states, DMatrixRMaj a) {
        if (a.numRows == 1) {
            DMatrixRMaj one = identity(1);
            return new Eigenbasis(states, a, List.of(Complex.real(a.data[0])), one, one);
        }
        if (a.numRows == 2) {
            double half = (a.data[0] - a.data[3]) / 2;
            double square = -(half * half + a.data[1] * a.data[2]);
            if (square > 0x1p-500 && square < 0x1p500) {
                return resonance(states, a, half, Math.sqrt(square));
            }
        }
        if (isSymmetric(a)) {
            var eigen = SymmetricEigen.of(a);
            List<Complex> poles =
                    Arrays.stream(eigen.values()).mapToObj(Complex::real).toList();
            return new Eigenbasis(states, a, poles, eigen.vectors(), transpose(eigen.vectors()));
        }
        var schur = RealSchur.of(a);
        DMatrixRMaj v = schur.packedRightEigenvectors();
        v = scaleColumns(v, reciprocals(lengths(transpose(v), schur.eigenvalues())));
        return new Eigenbasis(states, a, schur.eigenvalues(), v, inverse(v));
    }

    /** The length of the real or complex vector of each pole, where the vectors are the rows of a matrix. */
    static double[] lengths(DMatrixRMaj rows, List<Complex> poles) {
        var lengths = new double[poles.size()];
        int k = 0;
        while (k < lengths.length) {
            int end = k + (poles.get(k).im() == 0 ? 1 : 2);
            double length = Norms.length(Arrays.copyOfRange(rows.data, k * rows.numCols, end * rows.numCols));
            Arrays.fill(lengths, k, end, length);
            k = end;
        }
        return lengths;
    }

    /** The condition number of each eigenvalue: the length of its row of the complex V⁻¹. */
    double[] conditions() {
        double[] conditions = lengths(w, poles);
        for (int k = 0; k < conditions.length; k++) {
            double length = poles.get(k).im() == 0 ? conditions[k] : conditions[k] / 2;
            conditions[k] = Double.isNaN(length) ? Double.POSITIVE_INFINITY : length;
        }
        return conditions;
    }

    /** A structure's modes come as hundreds of such blocks, and a call of LAPACK for each would be the whole cost. */
    private static Eigenbasis resonance(int[] states, DMatrixRMaj a, double half, double frequency) {
        var pole = new Complex((a.data[0] + a.data[3]) / 2, frequency);
        double length = Norms.length(new double[] {a.data[1], half, frequency});
        double p = a.data[1] / length;
        double q = -half / length;
        double r = frequency / length;
        return new Eigenbasis(
                states,
                a,
                List.of(pole, pole.conjugate()),
                DMatrixRMaj.wrap(2, 2, new double[] {p, 0, q, r}),
                DMatrixRMaj.wrap(2, 2, new double[] {1 / p, 0, -q / (p * r), 1 / r}));
    }

    private static DMatrixRMaj inverse(DMatrixRMaj v) {
        var factors = Lu.of(v);
        if (!factors.isSingular()) {
            return factors.inverse();
        }
        var none = new DMatrixRMaj(v.numRows, v.numRows);
        none.fill(Double.NaN);
        return none;
    }
}
