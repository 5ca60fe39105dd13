package org.plectic.reduction;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Dense.negated;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.zeros;

import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.BalancedModel;
import org.plectic.api.balancing.BalancedRealization;
import org.plectic.api.balancing.BalancingKind;
import org.plectic.api.model.StateSpace;
import org.plectic.api.reduction.Reduction;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.linalg.Blocks;

/**
 * The stable model of a given order whose error has the least Hankel norm, which is the first value left out.
 *
 * <p>It is the stable part of an all-pass dilation. Its D takes up what it can of the antistable part, which brings the
 * L∞ error down to the sum of the values left out.
 */
@Component(service = Solver.class)
@Published(
        id = "reduction.hankel",
        solves = Reduction.class,
        summary = "Optimal Hankel-norm approximation, within the sum of the dropped values.",
        reference = "Glover, 1984",
        cost = "two balancings",
        limits = "Lyapunov balancing only. It does not cut between equal values.")
public final class Hankel extends BalancedMethod {
    @Override
    public Fit fit(Reduction problem) {
        return problem.kind().equals(BalancingKind.LYAPUNOV)
                ? super.fit(problem)
                : Fit.decline("it needs lyapunov balancing");
    }

    @Override
    OptionalDouble tailFactor(Reduction problem) {
        return OptionalDouble.of(1);
    }

    @Override
    Realization reduce(Balanced part, int order, Reduction problem, SolveContext context) {
        boolean discrete = part.source().isDiscrete();
        Realization full = discrete ? Bilinear.toContinuous(part.states()) : part.states();
        var dilation = new Dilation(square(full), part.values(), order);
        StabilityParts parts = context.solve(StabilitySplit.of(continuous(dilation.realization())));
        if (parts.stable().states() != dilation.stableOrder()) {
            throw new NotConvergedException("Rounding has moved a pole of the dilation across the imaginary axis.");
        }
        Realization stable = Realization.of(parts.stable());
        DMatrixRMaj d = plus(stable.d(), nearestConstant(Realization.of(parts.rest()), context));
        int inputs = full.b().numCols;
        int outputs = full.c().numRows;
        var reduced = new Realization(
                stable.a(),
                columns(stable.b(), 0, inputs),
                rows(stable.c(), 0, outputs),
                block(d, 0, outputs, 0, inputs));
        return discrete ? Bilinear.toDiscrete(reduced) : reduced;
    }

    /** The constant that is left of an antistable model when all its states are dilated away, the weakest first. */
    private static DMatrixRMaj nearestConstant(Realization antistable, SolveContext context) {
        var mirrored =
                new Realization(negated(antistable.a()), antistable.b(), negated(antistable.c()), antistable.d());
        BalancedModel balanced = context.solveQuietly(BalancedRealization.of(continuous(mirrored)));
        double[] values = balanced.balancedValues();
        Realization rest = Realization.of(balanced.balanced());
        while (rest.order() > 0) {
            context.checkpoint();
            rest = new Dilation(rest, values, rest.order() - 1).realization();
        }
        return rest.d();
    }

    /** With inputs or outputs that do nothing, so that the error can be all-pass. */
    private static Realization square(Realization model) {
        int n = model.order();
        int size = Math.max(model.b().numCols, model.c().numRows);
        var padded = new Realization(model.a(), zeros(n, size), zeros(size, n), zeros(size, size));
        Blocks.setBlock(padded.b(), 0, 0, model.b());
        Blocks.setBlock(padded.c(), 0, 0, model.c());
        Blocks.setBlock(padded.d(), 0, 0, model.d());
        return padded;
    }

    private static StateSpace continuous(Realization model) {
        return StateSpace.of(model.a(), model.b(), model.c(), model.d());
    }
}
