package org.plectic.norm;

import static org.plectic.linalg.Blocks.selectRows;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.poles.PoleMap;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.Norms;

/**
 * The modes of a scaled model whose E, if it has one, is nonsingular.
 *
 * @param modes one for each state
 * @param blocks the eigenvectors behind them, in the same order; none for a descriptor model
 */
record Decomposition(List<Mode> modes, List<Eigenbasis> blocks) {
    static Decomposition of(StateSpace model, SolveContext context) {
        return model.isDescriptor() ? ofPencil(model, context) : ofMatrix(model, context);
    }

    /** The poles by their side of the boundary, the least stable first. */
    PoleMap poleMap() {
        var stable = new ArrayList<Complex>();
        var onBoundary = new ArrayList<Complex>();
        var unstable = new ArrayList<Complex>();
        modes.stream().sorted(Comparator.comparingDouble(Mode::margin)).forEach(mode -> {
            List<Complex> side = mode.margin() > 0 ? stable : unstable;
            (mode.onBoundary() ? onBoundary : side).add(mode.pole());
        });
        return PoleMap.of(stable, onBoundary, unstable);
    }

    private static Decomposition ofMatrix(StateSpace model, SolveContext context) {
        var modes = new ArrayList<Mode>(model.states());
        var blocks = new ArrayList<Eigenbasis>();
        double size = model.a().norm();
        DMatrixRMaj b = model.b().dense();
        DMatrixRMaj cTransposed = transpose(model.c().dense());
        for (int[] states : Decoupling.groups(model.a())) {
            context.checkpoint();
            var block = Eigenbasis.of(states, Decoupling.block(model.a(), states));
            var near = Pseudospectrum.of(block.a(), size);
            double[] conditions = block.conditions();
            double[] reached = Eigenbasis.lengths(times(block.w(), selectRows(b, states)), block.poles());
            double[] seen =
                    Eigenbasis.lengths(transposeTimes(block.v(), selectRows(cTransposed, states)), block.poles());
            for (int k = 0; k < states.length; k++) {
                context.checkpoint();
                Complex pole = block.poles().get(k);
                double residue = reached[k] * seen[k] / (pole.im() == 0 ? 1 : 2);
                modes.add(
                        pole.im() < 0
                                ? mirrorImage(modes.get(modes.size() - 1))
                                : Mode.of(pole, model.time(), near.rounding(pole) * conditions[k], residue, near));
            }
            blocks.add(block);
        }
        return new Decomposition(modes, blocks);
    }

    private static Decomposition ofPencil(StateSpace model, SolveContext context) {
        DMatrixRMaj e = model.eOrIdentity().dense();
        var pencil = GeneralizedSchur.of(model.a().dense(), e);
        var near = Pseudospectrum.of(pencil);
        ZMatrixRMaj right = pencil.rightEigenvectors();
        ZMatrixRMaj left = pencil.leftEigenvectors();
        ZMatrixRMaj overlaps = ComplexDense.adjointTimes(left, ComplexDense.times(e, right));
        ZMatrixRMaj reached = ComplexDense.times(transpose(model.b().dense()), left);
        ZMatrixRMaj seen = ComplexDense.times(model.c().dense(), right);
        var modes = new ArrayList<Mode>(model.states());
        for (int k = 0; k < model.states(); k++) {
            context.checkpoint();
            Complex pole = pencil.eigenvalues().get(k);
            double overlap = Math.hypot(overlaps.getReal(k, k), overlaps.getImag(k, k));
            double radius = near.rounding(pole) * length(left, k) * length(right, k) / overlap;
            if (pole.isFinite()) {
                modes.add(Mode.of(pole, model.time(), radius, length(reached, k) * length(seen, k) / overlap, near));
            }
        }
        return new Decomposition(modes, List.of());
    }

    private static Mode mirrorImage(Mode mode) {
        return new Mode(mode.pole().conjugate(), mode.margin(), mode.radius(), mode.residue(), mode.onBoundary());
    }

    private static double length(ZMatrixRMaj a, int column) {
        return Norms.frobenius(ComplexDense.block(a, 0, a.numRows, column, column + 1));
    }
}
