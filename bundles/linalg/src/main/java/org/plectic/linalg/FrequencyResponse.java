package org.plectic.linalg;

import static org.plectic.linalg.Blocks.antiTranspose;
import static org.plectic.linalg.Blocks.reverseColumns;
import static org.plectic.linalg.Blocks.toRows;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;

/**
 * G(s) = C(sE − A)⁻¹B + D at any complex points, each in O(n²·min(m, p)) after one O(n³) reduction (Laub, 1981).
 *
 * <p>A cascade keeps its sections and a stiff model its slow poles, whatever the order and the units of the states. At a
 * pole the entries are infinite or NaN. An instance keeps its workspace, so it
 * serves one thread.
 */
public final class FrequencyResponse {
    private final HessenbergResolvent resolvent;
    private final ZMatrixRMaj d;

    /** The work grows with the rows that are solved for, so with fewer inputs than outputs it is done on Gᵀ. */
    private final boolean transposed;

    private final double[][] solvedFor;
    private final double[][] appliedTo;

    private FrequencyResponse(DMatrixRMaj h, @Nullable DMatrixRMaj t, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
        this.d = Mat.of(d).toComplex();
        transposed = b.numCols < c.numRows;
        if (transposed) {
            // With the states in reverse order, Hᵀ is upper Hessenberg again.
            resolvent = new HessenbergResolvent(antiTranspose(h), t == null ? null : antiTranspose(t));
            solvedFor = toRows(reverseColumns(transpose(b)));
            appliedTo = toRows(reverseColumns(c));
        } else {
            resolvent = new HessenbergResolvent(h, t);
            solvedFor = toRows(c);
            appliedTo = toRows(transpose(b));
        }
    }

    /** Reduces a model to Hessenberg form, one irreducible block at a time. */
    public static FrequencyResponse of(StateSpace model) {
        var form = HessenbergModel.of(model);
        return new FrequencyResponse(
                form.h(), form.t(), form.b(), form.c(), model.d().dense());
    }

    /** The same for the standard model (A, B, C, D), whose slow poles are those near 0. */
    public static FrequencyResponse of(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
        return of(StateSpace.of(a, b, c, d));
    }

    /** From a Schur form of A that is at hand. B and C are the model's own. */
    public static FrequencyResponse of(RealSchur a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
        return new FrequencyResponse(a.t(), null, transposeTimes(a.q(), b), times(c, a.q()), d);
    }

    /** From a Schur form of (A, E) that is at hand. B and C are the model's own. */
    public static FrequencyResponse of(GeneralizedSchur pencil, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
        return new FrequencyResponse(pencil.s(), pencil.t(), transposeTimes(pencil.q(), b), times(c, pencil.z()), d);
    }

    /** G(s). */
    public ZMatrixRMaj at(Complex s) {
        return taylorCoefficients(s, 0)[0];
    }

    /** The largest singular value of G(s); infinite at a pole. */
    public double gain(Complex s) {
        ZMatrixRMaj response = at(s);
        return Double.isFinite(Norms.frobenius(response)) ? Norms.spectral(response) : Double.POSITIVE_INFINITY;
    }

    /** G(s), G′(s), G″(s)/2 and so on, up to the coefficient of this degree. */
    public ZMatrixRMaj[] taylorCoefficients(Complex s, int degree) {
        resolvent.factor(s);
        var coefficients = new ZMatrixRMaj[degree + 1];
        Arrays.setAll(coefficients, k -> k == 0 ? d.copy() : new ZMatrixRMaj(d.numRows, d.numCols));
        for (int i = 0; i < solvedFor.length; i++) {
            double[] re = solvedFor[i].clone();
            var im = new double[re.length];
            for (int k = 0; k <= degree; k++) {
                if (k > 0) {
                    re = resolvent.timesT(re);
                    im = resolvent.timesT(im);
                }
                resolvent.solve(re, im);
                addLine(coefficients[k], i, k % 2 == 0 ? 1 : -1, re, im);
            }
        }
        return coefficients;
    }

    private void addLine(ZMatrixRMaj target, int line, int sign, double[] re, double[] im) {
        for (int j = 0; j < appliedTo.length; j++) {
            int place = transposed ? target.getIndex(j, line) : target.getIndex(line, j);
            target.data[place] += sign * PlainKernels.INSTANCE.dot(re, appliedTo[j], 0, re.length);
            target.data[place + 1] += sign * PlainKernels.INSTANCE.dot(im, appliedTo[j], 0, im.length);
        }
    }
}
