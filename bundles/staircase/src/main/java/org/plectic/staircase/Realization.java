package org.plectic.staircase;

import static org.plectic.linalg.Blocks.select;
import static org.plectic.linalg.Blocks.selectColumns;
import static org.plectic.linalg.Blocks.selectRows;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaleRows;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.RealSchur;

/** The matrices A, B and C of a standard model while it is transformed. They are never changed in place. */
record Realization(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
    static Realization of(StateSpace model) {
        return new Realization(model.a().dense(), model.b().dense(), model.c().dense());
    }

    int order() {
        return a.numRows;
    }

    Realization dual() {
        return new Realization(transpose(a), transpose(c), transpose(b));
    }

    /** In the coordinates of a Schur form of A. */
    Realization in(RealSchur schur) {
        return new Realization(schur.t(), transposeTimes(schur.q(), b), times(c, schur.q()));
    }

    /** On the span of these orthonormal columns. */
    Realization projected(DMatrixRMaj v) {
        return new Realization(transposeTimes(v, times(a, v)), transposeTimes(v, b), times(c, v));
    }

    /** With these states alone. */
    Realization restricted(int[] states) {
        return new Realization(select(a, states, states), selectRows(b, states), selectColumns(c, states));
    }

    /** With the states in this range alone. */
    Realization restricted(int from, int to) {
        return restricted(IntStream.range(from, to).toArray());
    }

    /** With each input and each output multiplied by a factor. */
    Realization withSignalsScaled(double[] inputs, double[] outputs) {
        return new Realization(a, scaleColumns(b, inputs), scaleRows(outputs, c));
    }

    /** The model with the signals, the time base and the D of another. */
    StateSpace like(StateSpace model) {
        return model.withRealization(a, b, c, model.d().dense());
    }
}
