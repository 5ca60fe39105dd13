package org.plectic.linalg.algebra;

import static org.plectic.linalg.algebra.Mats.beside;

import java.util.function.UnaryOperator;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Dense;

/** The matrices of a standard model, with the steps that its transformations and reductions are made of. */
public record Realization(Mat a, Mat b, Mat c, Mat d) {
    /** The A, B, C and D of a model. Its E, if it has one, is the caller's to look after. */
    public static Realization of(StateSpace model) {
        return new Realization(Mat.of(model.a()), Mat.of(model.b()), Mat.of(model.c()), Mat.of(model.d()));
    }

    /** These matrices with the time base and the signal names of a model. */
    public StateSpace like(StateSpace model) {
        return model.withRealization(a.realCells(), b.realCells(), c.realCells(), d.realCells());
    }

    /** These matrices as a continuous-time model. */
    public StateSpace toModel() {
        return StateSpace.of(a.toMatrix(), b.toMatrix(), c.toMatrix(), d.toMatrix());
    }

    /** The number of states. */
    public int order() {
        return a.rows();
    }

    /** With another D. */
    public Realization withD(Mat newD) {
        return new Realization(a, b, c, newD);
    }

    /** Of the transposed transfer function. */
    public Realization dual() {
        return new Realization(a.t(), c.t(), b.t(), d.t());
    }

    /** With the listed states alone, in that order. */
    public Realization restricted(int[] states) {
        return new Realization(a.select(states, states), b.rows(states), c.columns(states), d);
    }

    /** With a range of states alone. */
    public Realization restricted(int from, int to) {
        return new Realization(a.block(from, to, from, to), b.rows(from, to), c.columns(from, to), d);
    }

    /** (LAR, LB, CR, D): a change of coordinates if L = R⁻¹, and a projection if only LR = I. */
    public Realization projected(Mat left, Mat right) {
        return new Realization(left.times(a.times(right)), left.times(b), c.times(right), d);
    }

    /** On the span of these orthonormal columns. */
    public Realization projected(Mat basis) {
        return projected(basis.h(), basis);
    }

    /** In the coordinates z with x = diag(scales)·z. */
    public Realization withStatesScaled(double[] scales) {
        double[] inverses = Dense.reciprocals(scales);
        return new Realization(
                a.scaleRows(inverses).scaleColumns(scales), b.scaleRows(inverses), c.scaleColumns(scales), d);
    }

    /** With each input and each output multiplied by a factor. */
    public Realization withSignalsScaled(double[] inputs, double[] outputs) {
        return new Realization(
                a,
                b.scaleColumns(inputs),
                c.scaleRows(outputs),
                d.scaleColumns(inputs).scaleRows(outputs));
    }

    /** The first k states, with x₂ = W(A₂₁x₁ + B₂u) put in for the others. Takes the product with W. */
    public Realization eliminated(int k, UnaryOperator<Mat> timesW) {
        int n = order();
        Mat steady = timesW.apply(beside(a.block(k, n, 0, k), b.rows(k, n)));
        Mat ofStates = steady.columns(0, k);
        Mat ofInputs = steady.columns(k, steady.columns());
        Mat a12 = a.block(0, k, k, n);
        Mat c2 = c.columns(k, n);
        Realization first = restricted(0, k);
        return new Realization(
                first.a.plus(a12.times(ofStates)),
                first.b.plus(a12.times(ofInputs)),
                first.c.plus(c2.times(ofStates)),
                d.plus(c2.times(ofInputs)));
    }

    /** The transfer function at one point, which must not be a pole. For many see {@code FrequencyResponse}. */
    public Mat at(Complex point) {
        return d.plus(c.times(a.negated().shifted(point).solve(b)));
    }
}
