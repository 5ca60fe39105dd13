package org.plectic.lyapunov.lowrank;

import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.sparse.Adi;
import org.plectic.linalg.sparse.LowRankFactor;
import org.plectic.linalg.sparse.SparseFit;
import org.plectic.linalg.sparse.SparsePencil;
import org.plectic.linalg.sparse.Tall;

/** One ADI iteration, with the factor that it builds. */
final class Gramian {
    private static final double[][] NO_GAIN = {};

    private final SparsePencil pencil;
    private final int states;
    private final double[][] b;
    private final Adi adi;
    private final LowRankFactor factor;
    private final double scale;

    /** Half of the tolerance is for the iteration, and half for the compression. */
    private final double target;

    Gramian(SparsePencil pencil, Matrix input, SolveContext context) {
        this.pencil = pencil;
        states = input.rows();
        b = Tall.map(Tall.columnsOf(input), pencil.part()::input);
        adi = new Adi(pencil, b);
        factor = new LowRankFactor(pencil);
        scale = Math.max(adi.residual(), Double.MIN_NORMAL);
        target = context.option(SparseFit.RESIDUAL) * scale / 2;
    }

    boolean isDone() {
        return adi.residual() <= target;
    }

    /** The relative residual by the iteration's own recurrence. */
    double remainder() {
        return adi.residual() / scale;
    }

    SparsePencil.Factored nextShift(int shiftsSoFar, int mostShifts) {
        adi.requireHope(scale, shiftsSoFar, mostShifts);
        return adi.nextShift();
    }

    void step(SparsePencil.Factored at) {
        adi.stepWhileItPays(at, target, factor);
    }

    void compress() {
        factor.compress(target, pencil);
    }

    /** The relative residual, measured on the factor. */
    double residual() {
        return factor.residual(b, NO_GAIN) / scale;
    }

    Matrix factor() {
        return Tall.matrix(Tall.map(factor.columns(), pencil.part()::wholeState), states);
    }
}
