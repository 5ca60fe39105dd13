package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.List;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/**
 * Turns a separated pencil into the sum of a finite part and a polynomial.
 *
 * <p>With N = A₂₂⁻¹E₂₂ and the second equations divided by A₂₂, the coupling vanishes under [I Y; 0 I] on the left and
 * [I X; 0 I] on the right if E₁₁X + YN = −E₁₂ and A₁₁X + Y = −A₁₂. Since N is nilpotent, a fixed-point iteration solves
 * these exactly in as many steps as the index.
 *
 * @param finite the part with the finite poles and the constant term
 * @param coefficients P₁, P₂, …
 * @param growth by how much the errors in them exceed rounding
 */
record Decoupling(Descriptor finite, List<Mat> coefficients, int index, double growth) {
    static Decoupling of(SeparatedPencil form, Ranks ranks) {
        Descriptor model = form.model();
        int k = form.finite();
        int n = model.order();
        Realization first = model.withoutE().restricted(0, k);
        Realization second = model.withoutE().restricted(k, n);
        Mat e11 = model.e().block(0, k, 0, k);
        LuFactors mass = e11.lu();
        LuFactors a22 = second.a().lu();
        Mat nilpotent = a22.solve(model.e().block(k, n, k, n));
        int index = index(nilpotent, form, ranks);
        Mat a12 = model.a().block(0, k, k, n);
        Mat x = zeros(k, n - k);
        Mat y = a12.negated();
        for (int step = 0; step < index; step++) {
            x = mass.solve(model.e().block(0, k, k, n).plus(y.times(nilpotent))).negated();
            y = a12.plus(first.a().times(x)).negated();
        }
        Mat b2 = a22.solve(second.b());
        var polynomial = new PolynomialCoefficients(
                model,
                new Realization(nilpotent, b2, second.c().plus(first.c().times(x)), model.d()),
                index,
                Sizes.typical(a22.inverse()),
                1 + Sizes.typical(x),
                ranks.tolerance(form.growth()));
        Mat b1 = withoutNoise(first.b().plus(y.times(b2)), model.b(), ranks);
        Mat c1 = withoutNoise(first.c().t(), model.c().t(), ranks).t();
        return new Decoupling(
                new Descriptor(e11, first.a(), b1, c1, polynomial.constant()),
                polynomial.ofPositivePowers(),
                index,
                form.growth());
    }

    /** The first power of N that is zero, or in which the terms cancel to rounding. */
    private static int index(Mat nilpotent, SeparatedPencil form, Ranks ranks) {
        Mat unit = nilpotent.times(1 / Rounding.powerOfTwoBelow(nilpotent.maxAbs()));
        Mat power = unit;
        Mat terms = unit.abs();
        int index = Math.min(1, unit.rows());
        while (index < unit.rows() && power.maxAbs() > ranks.tolerance(form.growth()) * terms.maxAbs()) {
            terms = power.abs().times(unit.abs());
            power = power.times(unit);
            index++;
        }
        return Math.max(index, form.leastIndex());
    }

    /** Clears each column that is only rounding beside the column it came from; a later scaling would magnify it. */
    private static Mat withoutNoise(Mat part, Mat whole, Ranks ranks) {
        double[] sizes = part.columnLengths();
        double[] given = whole.columnLengths();
        return filled(
                part.rows(), part.columns(), (i, j) -> sizes[j] > ranks.tolerance(1) * given[j] ? part.get(i, j) : 0);
    }
}
