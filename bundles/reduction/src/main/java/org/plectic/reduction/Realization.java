package org.plectic.reduction;

import static org.plectic.linalg.Blocks.beside;
import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.stacked;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.shifted;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.zeros;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Lu;

/** The matrices of a standard model, with the steps that all reductions are made of. */
record Realization(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
    static Realization of(StateSpace model) {
        return new Realization(
                model.a().dense(),
                model.b().dense(),
                model.c().dense(),
                model.d().dense());
    }

    /** These matrices with the time base and the signal names of a model. */
    StateSpace like(StateSpace model) {
        return model.withRealization(a, b, c, d);
    }

    int order() {
        return a.numRows;
    }

    Realization withD(DMatrixRMaj newD) {
        return new Realization(a, b, c, newD);
    }

    /** The first k states alone. */
    Realization truncated(int k) {
        return new Realization(block(a, 0, k, 0, k), rows(b, 0, k), columns(c, 0, k), d);
    }

    /** The first k states, with the others replaced by their steady response at a point, which may be infinite. */
    Realization residualized(int k, double point) {
        if (Double.isInfinite(point) || k == order()) {
            return truncated(k);
        }
        int n = order();
        return eliminated(k, resolvent(block(a, k, n, k, n), point)::solve);
    }

    /** The first k states, with x₂ = W(A₂₁x₁ + B₂u) put in for the others. Takes the product with W. */
    Realization eliminated(int k, UnaryOperator<DMatrixRMaj> timesW) {
        int n = order();
        DMatrixRMaj steady = timesW.apply(beside(block(a, k, n, 0, k), rows(b, k, n)));
        DMatrixRMaj ofStates = columns(steady, 0, k);
        DMatrixRMaj ofInputs = columns(steady, k, steady.numCols);
        DMatrixRMaj a12 = block(a, 0, k, k, n);
        DMatrixRMaj c2 = columns(c, k, n);
        Realization first = truncated(k);
        return new Realization(
                plus(first.a, times(a12, ofStates)),
                plus(first.b, times(a12, ofInputs)),
                plus(first.c, times(c2, ofStates)),
                plus(d, times(c2, ofInputs)));
    }

    /** The transfer function at a real point. */
    DMatrixRMaj at(double point) {
        return residualized(0, point).d;
    }

    /** With the D that gives the transfer function this value at a point. */
    Realization corrected(double point, DMatrixRMaj value) {
        return withD(plus(d, minus(value, at(point))));
    }

    /** With the first k states moved behind the others. */
    Realization rotated(int k) {
        int n = order();
        return new Realization(
                twoByTwo(block(a, k, n, k, n), block(a, k, n, 0, k), block(a, 0, k, k, n), block(a, 0, k, 0, k)),
                stacked(rows(b, k, n), rows(b, 0, k)),
                beside(columns(c, k, n), columns(c, 0, k)),
                d);
    }

    /** In the coordinates (x₁, x₂ + Lx₁). */
    Realization shearedBelow(DMatrixRMaj l) {
        DMatrixRMaj above = zeros(l.numCols, l.numRows);
        return transformed(shear(above, l), shear(above, negated(l)));
    }

    /** In the coordinates (x₁ + Hx₂, x₂). */
    Realization shearedAbove(DMatrixRMaj h) {
        DMatrixRMaj below = zeros(h.numCols, h.numRows);
        return transformed(shear(h, below), shear(negated(h), below));
    }

    /** In the coordinates Tx. */
    Realization transformed(DMatrixRMaj t, DMatrixRMaj inverse) {
        return new Realization(times(t, a, inverse), times(t, b), times(c, inverse), d);
    }

    private static DMatrixRMaj shear(DMatrixRMaj above, DMatrixRMaj below) {
        return twoByTwo(identity(above.numRows), above, below, identity(below.numRows));
    }

    private static Lu resolvent(DMatrixRMaj a, double point) {
        Lu lu = Lu.of(shifted(negated(a), point));
        if (lu.isSingular() || lu.rcond() < EPSILON * EPSILON) {
            throw new NoSolutionException("The result cannot be exact at " + Report.number(point)
                    + ", because a part of the model has a pole there.");
        }
        return lu;
    }
}
