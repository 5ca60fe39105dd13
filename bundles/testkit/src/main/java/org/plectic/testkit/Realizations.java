package org.plectic.testkit;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;

/** Models with one input and one output, built entry by entry, so that zeros stay zeros and no solver's code takes part. */
final class Realizations {
    /** A matrix as a function of row and column. */
    interface Entries {
        double at(int i, int j);
    }

    private Realizations() {}

    static Matrix matrix(int rows, int columns, Entries entries) {
        var matrix = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, entries.at(i, j));
            }
        }
        return Matrix.of(matrix);
    }

    static Matrix diagonal(double... entries) {
        return matrix(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
    }

    /** The controller form of a proper fraction. Coefficients go by falling powers, and the denominator's first is 1. */
    static StateSpace companion(double[] numerator, double[] denominator) {
        int n = denominator.length - 1;
        var padded = new double[n + 1];
        System.arraycopy(numerator, 0, padded, n + 1 - numerator.length, numerator.length);
        return StateSpace.of(
                matrix(n, n, (i, j) -> i == 0 ? -denominator[j + 1] : i == j + 1 ? 1 : 0),
                matrix(n, 1, (i, j) -> i == 0 ? 1 : 0),
                matrix(1, n, (i, j) -> Math.fma(-padded[0], denominator[j + 1], padded[j + 1])),
                Matrix.row(padded[0]));
    }

    /** The first model drives the second, which is standard and takes the first's time base. */
    static StateSpace series(StateSpace first, StateSpace second) {
        int k = first.states();
        int n = k + second.states();
        double d1 = first.d().get(0, 0);
        double d2 = second.d().get(0, 0);
        Matrix e = first.eOrIdentity();
        Entries upper = (i, j) -> j < k ? first.a().get(i, j) : 0;
        Entries lower = (i, j) ->
                j < k ? second.b().get(i, 0) * first.c().get(0, j) : second.a().get(i, j - k);
        return StateSpace.of(
                        matrix(n, n, (i, j) -> i < k ? upper.at(i, j) : lower.at(i - k, j)),
                        matrix(
                                n,
                                1,
                                (i, j) ->
                                        i < k ? first.b().get(i, 0) : second.b().get(i - k, 0) * d1),
                        matrix(
                                1,
                                n,
                                (i, j) -> j < k
                                        ? d2 * first.c().get(0, j)
                                        : second.c().get(0, j - k)),
                        Matrix.row(d2 * d1))
                .withE(matrix(n, n, (i, j) -> i < k && j < k ? e.get(i, j) : i == j ? 1 : 0))
                .withTime(first.time());
    }

    /** State k of the result is state order[k] of the model. */
    static StateSpace permuted(StateSpace model, List<Integer> order) {
        int n = model.states();
        Matrix e = model.eOrIdentity();
        return StateSpace.of(
                        matrix(n, n, (i, j) -> model.a().get(order.get(i), order.get(j))),
                        matrix(n, 1, (i, j) -> model.b().get(order.get(i), 0)),
                        matrix(1, n, (i, j) -> model.c().get(0, order.get(j))),
                        model.d())
                .withE(matrix(n, n, (i, j) -> e.get(order.get(i), order.get(j))))
                .withTime(model.time());
    }

    /** The model with each equation and each signal counted in the unit given. */
    static StateSpace scaled(StateSpace model, double[] equations, double[] states, double input, double output) {
        int n = model.states();
        Matrix e = model.eOrIdentity();
        return StateSpace.of(
                        matrix(n, n, (i, j) -> model.a().get(i, j) * (states[j] / equations[i])),
                        matrix(n, 1, (i, j) -> model.b().get(i, 0) * (input / equations[i])),
                        matrix(1, n, (i, j) -> model.c().get(0, j) * (states[j] / output)),
                        Matrix.row(model.d().get(0, 0) * (input / output)))
                .withE(matrix(n, n, (i, j) -> e.get(i, j) * (states[j] / equations[i])))
                .withTime(model.time());
    }

    /** The model of G((s − shift)/stretch). */
    static StateSpace withPolesMoved(StateSpace model, double stretch, double shift) {
        int n = model.states();
        Matrix e = model.eOrIdentity();
        return StateSpace.of(
                        matrix(n, n, (i, j) -> stretch * model.a().get(i, j) + shift * e.get(i, j)),
                        matrix(n, 1, (i, j) -> stretch * model.b().get(i, 0)),
                        model.c(),
                        model.d())
                .withE(e)
                .withTime(model.time());
    }
}
