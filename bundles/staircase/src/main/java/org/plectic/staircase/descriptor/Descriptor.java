package org.plectic.staircase.descriptor;

import java.util.function.UnaryOperator;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.poles.TriangularBlocks;

/** The matrices of Eẋ = Ax + Bu, y = Cx + Du while they are transformed. */
record Descriptor(Mat e, Mat a, Mat b, Mat c, Mat d) {
    static Descriptor of(StateSpace model) {
        return of(Mat.of(model.eOrIdentity()), Realization.of(model));
    }

    static Descriptor of(Mat e, Realization others) {
        return new Descriptor(e, others.a(), others.b(), others.c(), others.d());
    }

    int order() {
        return a.rows();
    }

    Realization withoutE() {
        return new Realization(a, b, c, d);
    }

    /** These matrices with the time base and the signal names of a model. */
    StateSpace like(StateSpace model) {
        return withoutE().like(model).withE(e.toMatrix());
    }

    /** With the listed equations and states alone, in that order. */
    Descriptor select(int[] equations, int[] states) {
        return new Descriptor(
                e.select(equations, states), a.select(equations, states), b.rows(equations), c.columns(states), d);
    }

    /** With a linear map applied to the equations. */
    Descriptor withEquations(UnaryOperator<Mat> map) {
        return new Descriptor(map.apply(e), map.apply(a), map.apply(b), c, d);
    }

    /** With a linear map applied to the columns of the states. */
    Descriptor withStates(UnaryOperator<Mat> map) {
        return new Descriptor(map.apply(e), map.apply(a), b, map.apply(c), d);
    }

    Descriptor withPencil(Mat newE, Mat newA) {
        return new Descriptor(newE, newA, b, c, d);
    }

    /** The standard model, for a nonsingular E. Each equation is solved within its own irreducible block of E. */
    Realization dividedByE() {
        TriangularBlocks blocks = BlockwiseRank.blocksOf(e);
        int[] rows = blocks.rowOrder();
        int[] back = Blocks.inversePermutation(blocks.columnOrder());
        LuFactors mass = e.select(rows, blocks.columnOrder()).lu();
        return new Realization(
                mass.solve(a.rows(rows)).rows(back), mass.solve(b.rows(rows)).rows(back), c, d);
    }

    /** sE − A. */
    Mat pencilAt(Complex s) {
        return e.times(s).minus(a);
    }
}
