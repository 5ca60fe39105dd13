package org.plectic.lyapunov;

import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;

/** The Schur form of the pencil, read backwards, is that of its transpose, so one serves both Gramians. */
@Component
@Published(
        id = "lyapunov.hammarling",
        solves = Gramians.class,
        summary = "Computes factors of both Gramians directly, by recursive blocks on one Schur form.",
        reference = "Hammarling, 1982; Penzl, 1998",
        cost = "O(n³)")
public final class HammarlingGramians implements Solver<Gramians, GramianFactors> {
    @Override
    public Fit fit(Gramians problem) {
        double n = problem.model().states();
        return Fit.at((problem.model().isDescriptor() ? 200 : 60) * n * n * n).needing(16 * n * n);
    }

    @Override
    public GramianFactors solve(Gramians problem, SolveContext context) {
        StateSpace model = problem.model();
        Mat e = model.e().map(Mat::of).orElse(null);
        if (SchurPencil.isSingular(e)) {
            throw new NoSolutionException("The Lyapunov equation is singular, because E is.");
        }
        SchurPencil form = SchurPencil.of(Mat.of(model.a()), e, model.isDiscrete());
        form.spectrum().requireStable(context);
        context.checkpoint();
        Mat reached = TriangularFactor.of(form, Mat.of(model.b()));
        context.checkpoint();
        Mat seen = TriangularFactor.of(form.transposed(), Mat.of(model.c()).t());
        return GramianFactors.of(
                reached.toMatrix(), seen.toMatrix(), form.spectrum().analysis().values());
    }
}
