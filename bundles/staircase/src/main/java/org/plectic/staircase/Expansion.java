package org.plectic.staircase;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Norms.maxAbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Triangular;

/**
 * The coefficients −C₂NᵏB₂ of a model's part at infinity. An entry counts as zero if errors of a given relative size in
 * B, C and N can explain it, to first order.
 */
final class Expansion {
    private final Realization part;
    private final double tolerance;
    private final double speed;

    /** NᵏB₂ for each k below the index. */
    private final List<DMatrixRMaj> reached = new ArrayList<>();

    /** For each k, the size of each column of NᵏB₂, and of each row of C₂Nᵏ. */
    private final List<double[]> inputSizes = new ArrayList<>();

    private final List<double[]> outputSizes = new ArrayList<>();
    private final double[] inputErrors;
    private final double[] outputErrors;

    Expansion(DescriptorStaircase form, Realization part, DMatrixRMaj x, double tolerance) {
        this.part = part;
        this.tolerance = tolerance;
        int n = form.a.numRows;
        var a2 = Triangular.upper(block(form.a, form.finite, n, form.finite, n));
        double inverse = Sizes.typical(a2.solve(identity(part.order())));
        speed = inverse * Sizes.typical(form.e);
        double coupling = 1 + Sizes.typical(x);
        inputErrors =
                Arrays.stream(Sizes.ofColumns(form.b)).map(b -> b * inverse).toArray();
        outputErrors =
                Arrays.stream(Sizes.ofRows(form.c)).map(c -> c * coupling).toArray();
        DMatrixRMaj b = part.b();
        DMatrixRMaj c = part.c();
        for (int k = 0; k < form.index; k++) {
            reached.add(b);
            inputSizes.add(Sizes.ofColumns(b));
            outputSizes.add(Sizes.ofRows(c));
            b = times(part.a(), b);
            c = times(c, part.a());
        }
    }

    /** D plus the constant coefficient. */
    DMatrixRMaj constantPlus(DMatrixRMaj d) {
        if (reached.isEmpty()) {
            return d;
        }
        DMatrixRMaj own = withoutNoise(coefficient(0), 0);
        DMatrixRMaj sum = withoutNoise(plus(d, own), 0);
        Arrays.setAll(sum.data, i -> own.data[i] == 0 ? d.data[i] : sum.data[i]);
        return sum;
    }

    /** P₁, P₂, … up to the last that is not zero. */
    List<DMatrixRMaj> coefficients() {
        var coefficients = new ArrayList<DMatrixRMaj>();
        int degree = 0;
        for (int k = 1; k < reached.size(); k++) {
            coefficients.add(withoutNoise(coefficient(k), k));
            degree = maxAbs(coefficients.get(k - 1)) > 0 ? k : degree;
        }
        return coefficients.subList(0, degree);
    }

    private DMatrixRMaj coefficient(int power) {
        return negated(times(part.c(), reached.get(power)));
    }

    private DMatrixRMaj withoutNoise(DMatrixRMaj p, int power) {
        for (int i = 0; i < p.numRows; i++) {
            for (int j = 0; j < p.numCols; j++) {
                if (Math.abs(p.get(i, j)) <= tolerance * sensitivity(power, i, j)) {
                    p.set(i, j, 0);
                }
            }
        }
        return p;
    }

    private double sensitivity(int power, int output, int input) {
        double sum = outputErrors[output] * inputSizes.get(power)[input]
                + outputSizes.get(power)[output] * inputErrors[input];
        for (int k = 0; k < power; k++) {
            sum += outputSizes.get(k)[output] * speed * inputSizes.get(power - 1 - k)[input];
        }
        return sum;
    }
}
