package org.plectic.passivity;

import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityTest;
import org.plectic.api.passivity.PassivityVerdict;
import org.plectic.api.pencil.Eigenvectors;

/** Tests the poles, and then finds the bands from the eigenvalues of one even pencil. */
@Component
@Published(
        id = "passivity.even-pencil",
        solves = PassivityTest.class,
        summary = "Finds the bands in which a model is not passive from the imaginary eigenvalues of an even pencil.",
        reference = "Jiang and Voigt, 2013",
        cost = "O(n³)",
        limits = "No fractional models. A shortage that rounding can explain is no violation.")
public final class PencilBands implements Solver<PassivityTest, PassivityVerdict> {
    @Override
    public Fit fit(PassivityTest problem) {
        return fit(problem.model(), 1, Fit::at);
    }

    /** The fit of a method that needs about so many tests. */
    static Fit fit(StateSpace model, double tests, DoubleFunction<Fit> rank) {
        double order = 2.0 * model.states() + model.inputs() + model.outputs();
        return model.isFractional()
                ? Fit.decline("it takes no fractional-order model")
                : rank.apply(80 * tests * order * order * order).needing(30 * order * order);
    }

    @Override
    public PassivityVerdict solve(PassivityTest problem, SolveContext context) {
        var parts = new Parts(problem.model(), problem.kind(), context);
        var scan = new Scan(parts.core, parts, problem.kind(), Eigenvectors.NONE, context);
        scan.doubt().ifPresent(context::warn);
        var verdict = PassivityVerdict.of(scan.violations);
        return parts.obstacle.map(verdict::withObstacle).orElse(verdict);
    }
}
