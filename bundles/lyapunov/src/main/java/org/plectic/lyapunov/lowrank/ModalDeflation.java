package org.plectic.lyapunov.lowrank;

import static org.plectic.linalg.algebra.Mats.beside;
import static org.plectic.linalg.algebra.Mats.stacked;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.DeclinedException;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.SignalNames;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.sparse.ModalSplit;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.sparse.ModeSearch;
import org.plectic.linalg.sparse.SparseAssembly;
import org.plectic.linalg.sparse.SparseFit;
import org.plectic.linalg.sparse.SparseMode;
import org.plectic.linalg.sparse.SparsePencil;
import org.plectic.linalg.sparse.Tall;

/**
 * Takes the modes that are not stable out of a large sparse model, one at a time, so that the rest has Gramians.
 *
 * <p>With eigenvectors AX = EXΛ and YᵀEX = I, the mode is (Λ, YᵀB, CX). The rest has B − EXYᵀB and C − CXYᵀE, which
 * hide it, and A − EX(Λ + αI)YᵀE, which moves it to −α. That product is kept apart, in algebraic equations.
 */
@Component
@Published(
        id = "lyapunov.modal-split",
        solves = ModalSplit.class,
        summary = "Splits the unstable modes off a large sparse model, which stays sparse.",
        cost = "some tens of sparse factorizations for each unstable mode",
        limits = "Continuous time, index 1 at most, 40 poles at most, and none of them defective.")
public final class ModalDeflation implements Solver<ModalSplit, StabilityParts> {
    private static final int MOST_POLES = 40;

    @Override
    public Fit fit(ModalSplit problem) {
        return problem.model().time().equals(TimeBase.CONTINUOUS)
                ? Fit.at(1e5 * problem.model().states())
                : Fit.decline("a large sparse model can have unstable modes in continuous time only");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SparseFit.SHIFTS);
    }

    @Override
    public StabilityParts solve(ModalSplit problem, SolveContext context) {
        StateSpace stable = problem.model();
        StateSpace rest =
                StateSpace.of(Matrix.zeros(0, 0), Matrix.zeros(0, stable.inputs()), Matrix.zeros(stable.outputs(), 0));
        var onBoundary = new ArrayList<Complex>();
        var unstable = new ArrayList<Complex>();
        while (rest.states() <= MOST_POLES) {
            SparsePencil pencil = new Iterations(stable, context).pencil();
            var search = new ModeSearch(pencil, context.option(SparseFit.SHIFTS), rest.states(), context);
            SparseMode mode = search.next().orElse(null);
            if (mode == null) {
                return new StabilityParts(stable.withNames(signals(problem.model())), rest, onBoundary, unstable);
            }
            var split = new Split(stable, mode, pencil);
            stable = split.remainder(mode.pole().abs() + 1e-4 * search.typicalRate());
            rest = rest.plus(split.mode());
            Stream.of(mode.pole(), mode.pole().conjugate())
                    .distinct()
                    .forEach((mode.isUnstable() ? unstable : onBoundary)::add);
        }
        throw new NotConvergedException("the model has more than " + MOST_POLES + " poles that are not stable");
    }

    private static SignalNames signals(StateSpace model) {
        return new SignalNames(model.names().inputs(), model.names().outputs(), List.of());
    }

    /** One real mode or complex pair of a model. */
    private static final class Split {
        private final StateSpace model;
        private final Mat lambda;
        private final Mat ex;
        private final Mat ye;
        private final Mat yb;
        private final Mat cx;

        Split(StateSpace model, SparseMode mode, SparsePencil pencil) {
            if (mode.isNearlyDefective(pencil)) {
                throw new DeclinedException("the pole " + SparseFit.spell(mode.pole()) + " is defective, or nearly so");
            }
            this.model = model;
            Matrix e = model.eOrIdentity();
            double[][] x = Tall.map(mode.realBasis(mode.right()), pencil.part()::wholeState);
            double[][] left =
                    Tall.map(mode.realBasis(mode.left()), pencil.part().transpose()::wholeState);
            double[][] images = Tall.map(x, e::times);
            double[][] y = Tall.times(
                    left, Mat.of(Tall.products(images, left)).inverse().toReal());
            double re = mode.isUnstable() ? mode.pole().re() : 0;
            double im = mode.pole().im();
            lambda = Mat.of(im == 0 ? new double[][] {{re}} : new double[][] {{re, im}, {-im, re}});
            ex = Mat.of(images).t();
            ye = Mat.of(Tall.map(y, e::transposeTimes));
            yb = Mat.of(y).times(Mat.of(model.b()));
            cx = Mat.of(model.c()).times(Mat.of(x).t());
        }

        StateSpace mode() {
            return StateSpace.of(lambda.toMatrix(), yb.toMatrix(), cx.toMatrix());
        }

        StateSpace remainder(double decay) {
            int n = model.states();
            int k = lambda.rows();
            Matrix a = new SparseAssembly(n + k, n + k)
                    .add(0, 0, 1, model.a())
                    .add(0, n, -1, ex.times(lambda.shifted(decay)).toMatrix())
                    .add(n, 0, 1, ye.toMatrix())
                    .add(n, n, -1, Matrix.identity(k))
                    .matrix();
            Mat b = stacked(Mat.of(model.b()).minus(ex.times(yb)), zeros(k, model.inputs()));
            Mat c = beside(Mat.of(model.c()).minus(cx.times(ye)), zeros(model.outputs(), k));
            return StateSpace.of(a, b.toMatrix(), c.toMatrix(), model.d())
                    .withE(new SparseAssembly(n + k, n + k)
                            .add(0, 0, 1, model.eOrIdentity())
                            .matrix());
        }
    }
}
