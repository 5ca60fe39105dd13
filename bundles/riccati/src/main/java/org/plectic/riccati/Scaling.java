package org.plectic.riccati;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Dense;
import org.plectic.linalg.DiagonalBalancing;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.Norms;

/**
 * A change of units by powers of two: A becomes LAT, E becomes LET, B becomes LBU, and X becomes L⁻¹XL⁻¹.
 *
 * @param left the diagonal of L, which is T⁻¹ where there is no E
 * @param right the diagonal of T
 * @param inputs the diagonal of U
 */
record Scaling(double[] left, double[] right, double[] inputs) {
    static Scaling none(Coefficients given) {
        return new Scaling(ones(given.order()), ones(given.order()), ones(given.inputs()));
    }

    /** Units in which the Hamiltonian matrix has a small norm. */
    static Scaling balancing(Coefficients given) {
        Scaling first = none(given);
        Coefficients equilibrated = given;
        if (given.e() != null) {
            first = equilibrating(given, given.e());
            equilibrated = first.applyTo(given);
        }
        return first.withStates(StateBalance.of(equilibrated), given);
    }

    /** Units that suit λE − A, whatever the weights. */
    static Scaling ofPlant(Coefficients given) {
        if (given.e() != null) {
            return equilibrating(given, given.e());
        }
        double[] states = DiagonalBalancing.of(given.a()).scales();
        return new Scaling(Dense.reciprocals(states), states, ones(given.inputs()));
    }

    /** These units, changed so that an approximate solution gets a diagonal of about 1. */
    Scaling normalizing(DMatrixRMaj x, Coefficients given) {
        double floor = Math.max(Dense.EPSILON * Norms.maxAbs(x), Double.MIN_NORMAL);
        double[] states = Arrays.stream(Dense.diagonalOf(x))
                .map(entry -> powerOfTwo(1 / Math.sqrt(Math.max(Math.abs(entry), floor))))
                .toArray();
        return withStates(states, given);
    }

    private static Scaling equilibrating(Coefficients given, DMatrixRMaj e) {
        var sides = Equilibration.of(given.a(), e);
        double size = Norms.maxAbs(sides.applyTo(e));
        double[] left = Arrays.stream(sides.left())
                .map(d -> size == 0 ? d : d / powerOfTwo(size))
                .toArray();
        return new Scaling(left, sides.right(), ones(given.inputs()));
    }

    /** An input is then scaled until its column of B, or its weight in R, is as large as the rest. */
    private Scaling withStates(double[] states, Coefficients given) {
        int n = given.order();
        var newLeft = new double[n];
        var newRight = new double[n];
        for (int i = 0; i < n; i++) {
            newLeft[i] = left[i] / states[i];
            newRight[i] = right[i] * states[i];
        }
        double level = Math.max(
                Norms.maxAbs(Dense.scaled(newLeft, given.a(), newRight)),
                Norms.maxAbs(Dense.scaled(newRight, given.q(), newRight)));
        level = given.discrete() || level == 0 ? 1 : level;
        var units = new double[given.inputs()];
        for (int j = 0; j < units.length; j++) {
            double size = Math.sqrt(Math.abs(given.r().get(j, j)) / level);
            for (int i = 0; i < n; i++) {
                size = Math.max(size, Math.abs(newLeft[i] * given.b().unsafe_get(i, j)) / level);
            }
            units[j] = size == 0 ? 1 : powerOfTwo(1 / size);
        }
        return new Scaling(newLeft, newRight, units);
    }

    Coefficients applyTo(Coefficients given) {
        return new Coefficients(
                Dense.scaled(left, given.a(), right),
                given.e() == null ? null : Dense.scaled(left, given.e(), right),
                Dense.scaled(left, given.b(), inputs),
                Dense.scaled(right, given.q(), right),
                Dense.scaled(inputs, given.r(), inputs),
                given.s() == null ? null : Dense.scaled(right, given.s(), inputs),
                given.discrete());
    }

    DMatrixRMaj originalSolution(DMatrixRMaj x) {
        return Dense.scaled(left, x, left);
    }

    DMatrixRMaj originalGain(DMatrixRMaj k) {
        return Dense.scaled(inputs, k, Dense.reciprocals(right));
    }

    DMatrixRMaj scaledGain(DMatrixRMaj k) {
        return Dense.scaled(Dense.reciprocals(inputs), k, right);
    }

    /** The Frobenius norm that a term of the scaled equation has in the user's units. */
    double originalNorm(DMatrixRMaj term) {
        double[] back = Dense.reciprocals(right);
        return Norms.frobenius(Dense.scaled(back, term, back));
    }

    /** The power of two nearest to a positive number. */
    static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.max(-1000, Math.min(1000, Math.getExponent(value * Math.sqrt(2)))));
    }

    private static double[] ones(int count) {
        var ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
