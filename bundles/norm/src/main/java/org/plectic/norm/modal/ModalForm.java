package org.plectic.norm;

import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.selectRows;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.ComplexDense;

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

    ModalForm(StateSpace model, Decomposition decomposition) {
        int n = model.states();
        re = new double[n];
        im = new double[n];
        for (int k = 0; k < n; k++) {
            re[k] = decomposition.modes().get(k).pole().re();
            im[k] = decomposition.modes().get(k).pole().im();
        }
        blocks = decomposition.blocks();
        d = model.d().dense();
        b = toModes(model.b().dense(), false);
        cTransposed = toModes(transpose(model.c().dense()), true);
        residues = residues();
    }

    @Override
    public ZMatrixRMaj[] taylorCoefficients(Complex s, int degree) {
        return taylorCoefficients(s, degree, 0);
    }

    /** The expansion of all terms but those whose poles lie within a distance of s. */
    ZMatrixRMaj[] taylorCoefficients(Complex s, int degree, double leftOut) {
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
        return coefficients;
    }

    /** (sI − A)⁻¹B, as far as the eigenvectors give it. */
    ZMatrixRMaj state(Complex s) {
        return toStates(resolve(s, ComplexDense.complex(b), 1), false);
    }

    /** (sI − A)⁻ᵀCᵀ, as far as the eigenvectors give it. */
    ZMatrixRMaj costate(Complex s) {
        return toStates(resolve(s, ComplexDense.complex(cTransposed), -1), true);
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
    private ZMatrixRMaj resolve(Complex s, ZMatrixRMaj rightSide, int sign) {
        var result = new ZMatrixRMaj(rightSide.numRows, rightSide.numCols);
        for (int k = 0; k < re.length; k++) {
            Complex own = Complex.ONE.dividedBy(s.minus(new Complex(re[k], im[k])));
            Complex mirrored = Complex.ONE.dividedBy(s.minus(new Complex(re[k], -im[k])));
            Complex direct = own.plus(mirrored).times(0.5);
            Complex cross = own.minus(mirrored).times(Complex.imaginary(-0.5 * sign));
            int partner = k + (int) Math.signum(im[k]);
            for (int j = 0; j < result.numCols; j++) {
                Complex value = direct.times(entry(rightSide, k, j)).plus(cross.times(entry(rightSide, partner, j)));
                result.set(k, j, value.re(), value.im());
            }
        }
        return result;
    }

    private static Complex entry(ZMatrixRMaj a, int row, int column) {
        return new Complex(a.getReal(row, column), a.getImag(row, column));
    }

    /** V⁻¹X, or VᵀX for the dual. */
    private DMatrixRMaj toModes(DMatrixRMaj x, boolean dual) {
        var result = new DMatrixRMaj(x.numRows, x.numCols);
        int first = 0;
        for (Eigenbasis block : blocks) {
            DMatrixRMaj part = selectRows(x, block.states());
            setBlock(result, first, 0, dual ? transposeTimes(block.v(), part) : times(block.w(), part));
            first += part.numRows;
        }
        return result;
    }

    /** VX, or V⁻ᵀX for the dual. */
    private ZMatrixRMaj toStates(ZMatrixRMaj x, boolean dual) {
        int width = 2 * x.numCols;
        DMatrixRMaj parts = DMatrixRMaj.wrap(x.numRows, width, x.data);
        var result = new ZMatrixRMaj(x.numRows, x.numCols);
        int first = 0;
        for (Eigenbasis block : blocks) {
            int[] states = block.states();
            DMatrixRMaj part = rows(parts, first, first + states.length);
            DMatrixRMaj image = dual ? transposeTimes(block.w(), part) : times(block.v(), part);
            for (int i = 0; i < states.length; i++) {
                System.arraycopy(image.data, i * width, result.data, states[i] * width, width);
            }
            first += states.length;
        }
        return result;
    }
}
