package org.plectic.staircase;

import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.diagonalOf;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaleRows;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Norms.maxAbs;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/**
 * Units in which the rows and columns of E have equal lengths. A circuit's capacitances and inductances span so many
 * decades that the rank of E is plain only then. The algebraic equations and states are brought to the size of A.
 */
final class MassUnits {
    private static final int SWEEPS = 12;

    private MassUnits() {}

    /** For a model that was scaled as a whole, so that a row of E at the level of rounding is noise. */
    static StateSpace of(StateSpace model) {
        DMatrixRMaj a = model.a().dense();
        DMatrixRMaj e = model.eOrIdentity().dense();
        double noise = EPSILON * maxAbs(e);
        double[] rowSizes = Sizes.ofRows(e);
        double[] columnSizes = Sizes.ofColumns(e);
        IntPredicate dynamicRow = i -> rowSizes[i] > noise;
        IntPredicate dynamicColumn = j -> columnSizes[j] > noise;
        double[] left = diagonalOf(identity(model.states()));
        double[] right = left.clone();
        DMatrixRMaj mass = e.copy();
        int n = left.length;
        Arrays.setAll(mass.data, k -> dynamicRow.test(k / n) && dynamicColumn.test(k % n) ? e.data[k] : 0);
        equilibrate(mass, 1, left, right, dynamicRow, dynamicColumn);
        equilibrate(a, maxAbs(scaled(left, a, right)), left, right, dynamicRow.negate(), dynamicColumn.negate());
        return model.withRealization(
                        scaled(left, a, right),
                        scaleRows(left, model.b().dense()),
                        scaleColumns(model.c().dense(), right),
                        model.d().dense())
                .withE(Matrix.of(scaled(left, mass, right)));
    }

    /** Ruiz's iteration on the chosen rows and columns, in powers of two. */
    private static void equilibrate(
            DMatrixRMaj x, double target, double[] left, double[] right, IntPredicate rows, IntPredicate columns) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            DMatrixRMaj current = scaled(left, x, right);
            rescale(left, Sizes.ofRows(current), target, rows);
            rescale(right, Sizes.ofColumns(current), target, columns);
        }
    }

    private static void rescale(double[] factors, double[] sizes, double target, IntPredicate chosen) {
        Arrays.setAll(factors, i -> factors[i] * (chosen.test(i) ? Sizes.normalizer(Math.sqrt(sizes[i] / target)) : 1));
    }
}
