package org.plectic.fractional.lmi;

import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.algebra.Mats.eye;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.CholeskyFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;

/** One symmetric matrix S(y) = S₀ + Σ yᵢSᵢ that has to stay positive definite. */
final class Slack {
    private final DMatrixRMaj constant;
    private final int terms;

    /** S₁, S₂, … one above the other, so that one product transforms them all. */
    private final DMatrixRMaj stacked;

    Slack(Mat constant, List<Mat> terms) {
        this.constant = constant.toReal();
        this.terms = terms.size();
        this.stacked = Mats.stacked(terms.toArray(Mat[]::new)).toReal();
    }

    int order() {
        return constant.numRows;
    }

    Mat at(double[] y) {
        int n = order();
        double[] sum = transposeTimes(DMatrixRMaj.wrap(terms, n * n, stacked.data), y);
        return Mat.of(Dense.plus(constant, DMatrixRMaj.wrap(n, n, sum)));
    }

    /**
     * Column i holds a triangle of L⁻¹SᵢL⁻ᵀ for S = LLᵀ, weighted so that it keeps inner products. Its trace, the
     * derivative of log det S, is added to {@code gradient[i]}.
     */
    Mat whitenedTerms(CholeskyFactors factor, double[] gradient) {
        int n = order();
        DMatrixRMaj inverse = factor.solveLower(eye(n)).toReal();
        DMatrixRMaj whitened = timesTranspose(eachTransposed(timesTranspose(stacked, inverse)), inverse);
        var packed = new DMatrixRMaj(n * (n + 1) / 2, terms);
        for (int i = 0; i < terms; i++) {
            int place = 0;
            for (int row = 0; row < n; row++) {
                for (int column = 0; column < row; column++) {
                    packed.set(place++, i, Math.sqrt(2) * whitened.get(i * n + row, column));
                }
                packed.set(place++, i, whitened.get(i * n + row, row));
                gradient[i] += whitened.get(i * n + row, row);
            }
        }
        return Mat.of(packed);
    }

    private DMatrixRMaj eachTransposed(DMatrixRMaj blocks) {
        int n = order();
        var result = new DMatrixRMaj(blocks.numRows, n);
        for (int row = 0; row < blocks.numRows; row++) {
            for (int column = 0; column < n; column++) {
                result.set(row - row % n + column, row % n, blocks.get(row, column));
            }
        }
        return result;
    }
}
