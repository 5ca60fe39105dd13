package org.plectic.staircase;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.linalg.TriangularSylvester;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.PoleAnalysis;
import org.plectic.linalg.poles.SchurForm;
import org.plectic.linalg.poles.Side;
import org.plectic.staircase.common.Clusters;
import org.plectic.staircase.common.Costs;
import org.plectic.staircase.common.ResponseComparison;
import org.plectic.staircase.common.ScaledSystem;
import org.plectic.staircase.common.TriangularModel;
import org.plectic.staircase.common.ZeroModel;

/** Moves the stable poles to the top of a Schur form, and decouples the two blocks by a Sylvester equation. */
@Component
@Published(
        id = "staircase.stability-split",
        solves = StabilitySplit.class,
        summary = "Splits a model into a stable part and the rest, by an ordered Schur form.",
        reference = "Bavely and Stewart, 1979",
        cost = "O(n³)",
        limits = "Loses accuracy, and warns, where a stable pole nearly meets one that is not.")
public final class SchurSplit implements Solver<StabilitySplit, StabilityParts> {
    private static final double WORRYING_COUPLING = 1e6;

    @Override
    public Fit fit(StabilitySplit problem) {
        return Costs.dense(problem.model().states(), 30);
    }

    @Override
    public StabilityParts solve(StabilitySplit problem, SolveContext context) {
        StateSpace model = problem.model();
        Dynamics dynamics = Dynamics.of(model);
        if (dynamics.poles().isStable()) {
            return new StabilityParts(model, ZeroModel.like(model), List.of(), List.of());
        }
        SchurForm schur = dynamics.schur();
        PoleAnalysis poles = schur.poles();
        List<Complex> undecided = where(poles, side -> side == Side.UNDECIDED);
        if (!undecided.isEmpty()) {
            context.warn("The data cannot tell on which side of the stability boundary the pole "
                    + Report.number(undecided.get(0)) + " lies, so it does not count as stable.");
        }
        int n = model.states();
        int k = where(poles, side -> side == Side.STABLE).size();
        var scaled = ScaledSystem.of(model, context);
        Realization ordered = stableFirst(scaled, schur);
        Realization first = ordered.restricted(0, k);
        Realization second = ordered.restricted(k, n);
        Mat coupling = ordered.a().block(0, k, k, n);
        Mat x = Mat.of(TriangularSylvester.solve(
                first.a().toReal(), second.a().negated().toReal(), coupling.toReal()));
        if (x.maxAbs() > WORRYING_COUPLING) {
            context.warn("The stable poles are hard to separate from the others, which can cost "
                    + Math.round(Math.log10(x.maxAbs())) + " digits.");
        }
        var stable = new Realization(first.a(), first.b().plus(x.times(second.b())), first.c(), first.d());
        var rest = new Realization(
                second.a(), second.b(), second.c().minus(first.c().times(x)), second.d());
        return new StabilityParts(
                scaled.restore(stable),
                scaled.restore(rest).withD(Matrix.zeros(model.outputs(), model.inputs())),
                where(poles, Side::touchesBoundary),
                where(poles, side -> side == Side.UNSTABLE));
    }

    /** The refined coordinates can be ill-conditioned at a multiple pole. Orthogonal ones serve if they are more exact. */
    private static Realization stableFirst(ScaledSystem scaled, SchurForm schur) {
        Realization model = scaled.system();
        List<Pole> poles = schur.poles().poles();
        IntPredicate unstable = mode -> !poles.get(mode).isStable();
        TriangularModel form = scaled.in(schur);
        Clusters clusters = Clusters.ofClose(poles, model.a().norm());
        if (IntStream.range(0, poles.size())
                .anyMatch(mode -> poles.get(mode).side().touchesBoundary() && !clusters.isSimple(clusters.of(mode)))) {
            var plain = TriangularModel.orthogonal(model, form.values());
            var response = new ResponseComparison(model, poles, scaled.given().time(), Rounding.OF_ENTRY);
            if (Arrays.stream(plain.modes()).filter(unstable).count()
                            == Arrays.stream(form.modes()).filter(unstable).count()
                    && response.mismatch(plain.system(), List.of()) < response.mismatch(form.system(), List.of())) {
                form = plain;
            }
        }
        return form.withLast(unstable).system();
    }

    private static List<Complex> where(PoleAnalysis poles, Predicate<Side> side) {
        return poles.poles().stream()
                .filter(pole -> side.test(pole.side()))
                .map(Pole::value)
                .toList();
    }
}
