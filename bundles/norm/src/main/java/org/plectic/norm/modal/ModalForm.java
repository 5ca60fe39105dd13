package org.plectic.norm.modal;

import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.algebra.Mats.stacked;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;
import org.plectic.norm.gain.Response;
import org.plectic.norm.model.Eigenbasis;
import org.plectic.norm.model.Modes;

/**
 * A standard model in the basis of its eigenvectors: G(s) = D + Σ Rₖ/(s − λₖ), at O(nmp) a point.
 *
 * <p>Everything is stored in real numbers. The two rows of a complex pair hold the real and the imaginary part of its
 * first residue, so that a sum over the modes is one real matrix product.
 */
final class ModalForm implements Response {
    /** The real parts of the poles. */
    final double[] re;

    /** The imaginary parts of the poles. The positive one of a pair comes first. */
    final double[] im;

    /** V⁻¹B. */
    final DMatrixRMaj b;

    /** (CV)ᵀ. */
    final DMatrixRMaj cTransposed;

    private final List<Eigenbasis> blocks;
    private final DMatrixRMaj d;
    private final DMatrixRMaj residues;

    ModalForm(StateSpace model, Modes decomposition) {
        int n = model.states();
        re = new double[n];
        im = new double[n];
        for (int k = 0; k < n; k++) {
            re[k] = decomposition.all().get(k).value().re();
            im[k] = decomposition.all().get(k).value().im();
        }
        blocks = decomposition.blocks();
        d = model.d().dense();
        b = toModes(Mat.of(model.b()), false);
        cTransposed = toModes(Mat.of(model.c()).t(), true);
        residues = residues();
    }

    @Override
    public Mat[] taylorCoefficients(Complex s, int degree) {
        return taylorCoefficients(s, degree, 0);
    }

    /** The expansion of all terms but those whose poles lie within a distance of s. */
    Mat[] taylorCoefficients(Complex s, int degree, double leftOut) {
        int n = re.length;
        var weights = new DMatrixRMaj(2 * degree + 2, n);
        for (int k = 0; k < n; k++) {
            double x = s.re() - re[k];
            double y = s.im() - im[k];
            double square = x * x + y * y;
            if (square >= leftOut * leftOut) {
                addPowers(weights, k, x / square, -y / square);
            }
        }
        DMatrixRMaj sums = times(weights, residues);
        var coefficients = new ZMatrixRMaj[degree + 1];
        int size = sums.numCols;
        for (int j = 0; j <= degree; j++) {
            coefficients[j] = new ZMatrixRMaj(d.numRows, d.numCols);
            for (int i = 0; i < size; i++) {
                coefficients[j].data[2 * i] = sums.data[2 * j * size + i] + (j == 0 ? d.data[i] : 0);
                coefficients[j].data[2 * i + 1] = sums.data[(2 * j + 1) * size + i];
            }
        }
        return Arrays.stream(coefficients).map(Mat::of).toArray(Mat[]::new);
    }

    /** (sI − A)⁻¹B, as far as the eigenvectors give it. */
    Mat state(Complex s) {
        return toStates(resolve(s, b, 1), false);
    }

    /** (sI − A)⁻ᵀCᵀ, as far as the eigenvectors give it. */
    Mat costate(Complex s) {
        return toStates(resolve(s, cTransposed, -1), true);
    }

    /** Adds f, −f², f³ and so on for one pole, where f = 1/(s − λ), to the rows that hold its residue. */
    private void addPowers(DMatrixRMaj weights, int k, double fRe, double fIm) {
        int n = re.length;
        int first = im[k] < 0 ? k - 1 : k;
        double sign = Math.signum(im[k]);
        double powerRe = fRe;
        double powerIm = fIm;
        for (int at = first; at < weights.numRows * n; at += 2 * n) {
            weights.data[at] += powerRe;
            weights.data[at + n] += powerIm;
            if (sign != 0) {
                weights.data[at + 1] -= sign * powerIm;
                weights.data[at + n + 1] += sign * powerRe;
            }
            double nextRe = powerIm * fIm - powerRe * fRe;
            powerIm = -(powerRe * fIm + powerIm * fRe);
            powerRe = nextRe;
        }
    }

    private DMatrixRMaj residues() {
        var all = new DMatrixRMaj(re.length, d.numRows * d.numCols);
        for (int k = 0; k < re.length; k++) {
            for (int i = 0, at = 0; i < d.numRows && im[k] >= 0; i++) {
                for (int j = 0; j < d.numCols; j++, at++) {
                    double cRe = cTransposed.unsafe_get(k, i);
                    if (im[k] == 0) {
                        all.unsafe_set(k, at, cRe * b.unsafe_get(k, j));
                    } else {
                        double cIm = cTransposed.unsafe_get(k + 1, i);
                        double bRe = b.unsafe_get(k, j) / 2;
                        double bIm = -b.unsafe_get(k + 1, j) / 2;
                        all.unsafe_set(k, at, cRe * bRe - cIm * bIm);
                        all.unsafe_set(k + 1, at, cRe * bIm + cIm * bRe);
                    }
                }
            }
        }
        return all;
    }

    /** Solves with sI − Λ, or with its transpose for the sign −1, where Λ has the real block [α β; −β α] for a pair. */
    private ZMatrixRMaj resolve(Complex s, DMatrixRMaj rightSide, int sign) {
        var result = new ZMatrixRMaj(rightSide.numRows, rightSide.numCols);
        for (int k = 0; k < re.length; k++) {
            Complex own = Complex.ONE.dividedBy(s.minus(new Complex(re[k], im[k])));
            Complex mirrored = Complex.ONE.dividedBy(s.minus(new Complex(re[k], -im[k])));
            Complex direct = own.plus(mirrored).times(0.5);
            Complex cross = own.minus(mirrored).times(Complex.imaginary(-0.5 * sign));
            int partner = k + (int) Math.signum(im[k]);
            for (int j = 0; j < result.numCols; j++) {
                Complex value = direct.times(rightSide.get(k, j)).plus(cross.times(rightSide.get(partner, j)));
                result.set(k, j, value.re(), value.im());
            }
        }
        return result;
    }

    /** V⁻¹X, or VᵀX for the dual. */
    private DMatrixRMaj toModes(Mat x, boolean dual) {
        return stacked(blocks.stream()
                        .map(block -> (dual ? block.v().t() : block.w()).times(x.rows(block.states())))
                        .toArray(Mat[]::new))
                .toReal();
    }

    /** VX, or V⁻ᵀX for the dual. */
    private Mat toStates(ZMatrixRMaj modal, boolean dual) {
        Mat x = Mat.of(modal);
        var images = new Mat[blocks.size()];
        var rowOfState = new int[x.rows()];
        for (int k = 0, row = 0; k < images.length; k++) {
            Eigenbasis block = blocks.get(k);
            images[k] = (dual ? block.w().t() : block.v()).times(x.rows(row, row + block.states().length));
            for (int state : block.states()) {
                rowOfState[state] = row++;
            }
        }
        return stacked(images).rows(rowOfState);
    }
}
