package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.filled;

import java.util.ArrayList;
import java.util.List;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.staircase.common.Sizes;

/**
 * The coefficients −C₂NᵏB₂ of a model's part at infinity. An entry counts as zero if errors of a given relative size in
 * B, C and N can explain it, to first order.
 */
final class PolynomialCoefficients {
    private final Realization part;
    private final double tolerance;
    private final double speed;

    /** NᵏB₂ for each k below the index. */
    private final List<Mat> reached = new ArrayList<>();

    /** For each k, the size of each column of NᵏB₂, and of each row of C₂Nᵏ. */
    private final List<double[]> inputSizes = new ArrayList<>();

    private final List<double[]> outputSizes = new ArrayList<>();
    private final double[] inputErrors;
    private final double[] outputErrors;

    /**
     * Expands the part (N, B₂, C₂, D) of a model.
     *
     * @param inverse the typical size of A₂₂⁻¹
     * @param coupling the typical size of the transformation that decoupled the part
     */
    PolynomialCoefficients(
            Descriptor whole, Realization part, int index, double inverse, double coupling, double tolerance) {
        this.part = part;
        this.tolerance = tolerance;
        speed = inverse * Sizes.typical(whole.e());
        inputErrors = whole.b().times(inverse).columnLengths();
        outputErrors = Sizes.ofRows(whole.c().times(coupling));
        Mat b = part.b();
        Mat c = part.c();
        for (int k = 0; k < index; k++) {
            reached.add(b);
            inputSizes.add(b.columnLengths());
            outputSizes.add(Sizes.ofRows(c));
            b = part.a().times(b);
            c = c.times(part.a());
        }
    }

    /** D plus the constant coefficient. */
    Mat constant() {
        Mat d = part.d();
        if (reached.isEmpty()) {
            return d;
        }
        Mat own = coefficient(0);
        Mat sum = withoutNoise(d.plus(own), 0);
        return filled(d.rows(), d.columns(), (i, j) -> (own.get(i, j) == 0 ? d : sum).get(i, j));
    }

    /** P₁, P₂, … up to the last that is not zero. */
    List<Mat> ofPositivePowers() {
        var coefficients = new ArrayList<Mat>();
        int degree = 0;
        for (int k = 1; k < reached.size(); k++) {
            coefficients.add(coefficient(k));
            degree = coefficients.get(k - 1).maxAbs() > 0 ? k : degree;
        }
        return coefficients.subList(0, degree);
    }

    private Mat coefficient(int power) {
        return withoutNoise(part.c().times(reached.get(power)).negated(), power);
    }

    private Mat withoutNoise(Mat p, int power) {
        return filled(
                p.rows(),
                p.columns(),
                (i, j) -> Math.abs(p.get(i, j)) <= tolerance * sensitivity(power, i, j) ? 0 : p.get(i, j));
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
