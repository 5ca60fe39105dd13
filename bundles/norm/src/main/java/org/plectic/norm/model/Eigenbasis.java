package org.plectic.norm.model;

import java.util.Arrays;
import java.util.List;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.poles.SchurForm;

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
public record Eigenbasis(int[] states, Mat a, List<Complex> poles, Mat v, Mat w) {
    public static Eigenbasis of(int[] states, Mat a, SchurForm form) {
        List<Complex> poles = form.poles().values();
        Mat v = form.rightEigenvectors();
        double[] lengths = lengths(v, poles);
        return new Eigenbasis(
                states,
                a,
                poles,
                v.scaleColumns(Dense.reciprocals(lengths)),
                form.leftEigenvectors().scaleRows(lengths));
    }

    /** The length of the real or complex vector of each pole, where the vectors are the columns of a matrix. */
    public static double[] lengths(Mat columns, List<Complex> poles) {
        double[] lengths = columns.columnLengths();
        for (int k = 1; k < lengths.length; k++) {
            if (poles.get(k).im() < 0) {
                lengths[k] = Math.hypot(lengths[k - 1], lengths[k]);
                lengths[k - 1] = lengths[k];
            }
        }
        return lengths;
    }

    /** The condition number of each eigenvalue: the length of its row of the complex V⁻¹. */
    public double[] conditions() {
        double[] conditions = lengths(w.t(), poles);
        for (int k = 0; k < conditions.length; k++) {
            double length = poles.get(k).im() == 0 ? conditions[k] : conditions[k] / 2;
            conditions[k] = Double.isNaN(length) ? Double.POSITIVE_INFINITY : length;
        }
        return conditions;
    }

    /** The norm of each pole's residue, given the whole model's B and C. */
    double[] residues(Mat b, Mat c) {
        double[] reached = lengths(w.times(b.rows(states)).t(), poles);
        double[] seen = lengths(c.columns(states).times(v), poles);
        Arrays.setAll(seen, k -> reached[k] * seen[k] / (poles.get(k).im() == 0 ? 1 : 2));
        return seen;
    }
}
