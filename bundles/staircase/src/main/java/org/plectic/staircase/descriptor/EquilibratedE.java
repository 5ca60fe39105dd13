package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.filled;
import static org.plectic.linalg.algebra.Rounding.EPSILON;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.staircase.common.Sizes;

/**
 * Units in which the rows and columns of E have equal lengths. A circuit's capacitances and inductances span so many
 * decades that the rank of E is plain only then. The algebraic equations and states are brought to the size of A.
 */
final class EquilibratedE {
    private static final int SWEEPS = 12;

    private EquilibratedE() {}

    /** For a model that was scaled as a whole, so that a row of E at the level of rounding is noise. */
    static Descriptor of(Descriptor model) {
        int n = model.order();
        Mat e = model.e();
        double noise = EPSILON * e.maxAbs();
        double[] rowSizes = Sizes.ofRows(e);
        double[] columnSizes = e.columnLengths();
        IntPredicate dynamicRow = i -> rowSizes[i] > noise;
        IntPredicate dynamicColumn = j -> columnSizes[j] > noise;
        double[] left = eye(n).diagonal();
        double[] right = left.clone();
        Mat mass = filled(n, n, (i, j) -> dynamicRow.test(i) && dynamicColumn.test(j) ? e.get(i, j) : 0);
        equilibrate(mass, 1, left, right, dynamicRow, dynamicColumn);
        double sizeOfA = model.a().scaleRows(left).scaleColumns(right).maxAbs();
        equilibrate(model.a(), sizeOfA, left, right, dynamicRow.negate(), dynamicColumn.negate());
        return model.withPencil(mass, model.a())
                .withEquations(x -> x.scaleRows(left))
                .withStates(x -> x.scaleColumns(right));
    }

    /** Ruiz's iteration on the chosen rows and columns, in powers of two. */
    private static void equilibrate(
            Mat x, double target, double[] left, double[] right, IntPredicate rows, IntPredicate columns) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Mat current = x.scaleRows(left).scaleColumns(right);
            rescale(left, Sizes.ofRows(current), target, rows);
            rescale(right, current.columnLengths(), target, columns);
        }
    }

    private static void rescale(double[] factors, double[] sizes, double target, IntPredicate chosen) {
        Arrays.setAll(
                factors,
                i -> factors[i] / (chosen.test(i) ? Rounding.powerOfTwoBelow(Math.sqrt(sizes[i] / target)) : 1));
    }
}
