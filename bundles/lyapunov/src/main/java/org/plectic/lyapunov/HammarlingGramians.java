package org.plectic.lyapunov;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Dense;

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
        boolean discrete = model.isDiscrete();
        SchurPencil form =
                SchurPencil.of(model.a().dense(), model.e().map(Matrix::dense).orElse(null));
        form.requireStable(discrete);
        context.checkpoint();
        DMatrixRMaj reached = TriangularFactor.of(form, model.b().dense(), discrete);
        context.checkpoint();
        DMatrixRMaj seen =
                TriangularFactor.of(form.transposed(), Dense.transpose(model.c().dense()), discrete);
        List<Complex> poles = form.eigenvalues().stream().map(Eigenvalue::value).toList();
        return GramianFactors.of(Matrix.of(reached), Matrix.of(seen), poles);
    }
}
