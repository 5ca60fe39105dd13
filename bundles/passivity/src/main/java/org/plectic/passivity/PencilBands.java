package org.plectic.passivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityTest;
import org.plectic.api.passivity.PassivityVerdict;
import org.plectic.api.passivity.Violation;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.linalg.Equilibration;
import org.plectic.linalg.algebra.LuFactors;
import org.plectic.linalg.algebra.Mat;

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
    /** A shortage above this fraction of the response is not the work of rounding. */
    private static final double SLIGHT = 1e-6;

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
        Optional<String> doubt = scan.doubt();
        doubt.ifPresent(context::warn);
        Map<Boolean, List<Violation>> confirmed = scan.violations.stream()
                .collect(Collectors.partitioningBy(found -> parts.errors == 1 || isConfirmed(found, problem)));
        PassivityVerdict.of(confirmed.getOrDefault(false, List.of()))
                .worst()
                .ifPresent(found -> context.warn(
                        "A shortage of " + Report.digits(found.amount(), 2) + " at " + Report.number(found.frequency())
                                + " rad/s appears only after the model is transformed. It is put down to rounding."));
        var verdict = PassivityVerdict.of(confirmed.getOrDefault(true, List.of()));
        verdict = parts.obstacle.map(verdict::withObstacle).orElse(verdict);
        if (!verdict.violations().isEmpty()) {
            return verdict;
        }
        parts.undecided.ifPresent(
                pole -> context.warn("The data cannot tell on which side of the stability boundary the pole "
                        + Report.number(pole) + " lies. The verdict takes it to lie on the boundary."));
        return parts.undecided.isPresent() || (verdict.isPassive() && doubt.isPresent())
                ? verdict.uncertified()
                : verdict;
    }

    /** Splitting a stiff model can itself cause a slight shortage, so the model as it was given has to show it too. */
    private static boolean isConfirmed(Violation found, PassivityTest problem) {
        if (Double.isInfinite(found.frequency())) {
            return true;
        }
        StateSpace model = problem.model();
        Mat pencil = Mat.of(model.eOrIdentity())
                .times(model.time().point(found.frequency()))
                .minus(Mat.of(model.a()));
        var units = Equilibration.of(pencil.re().toReal(), pencil.im().toReal());
        LuFactors factors =
                pencil.scaleRows(units.left()).scaleColumns(units.right()).lu();
        if (factors.isSingular()) {
            return true;
        }
        Mat states = factors.solve(Mat.of(model.b()).scaleRows(units.left())).scaleRows(units.right());
        Mat g = Mat.of(model.c()).times(states).plus(Mat.of(model.d()));
        return found.amount() > SLIGHT * g.norm() || Shortage.of(g, problem.kind()) > found.amount() / 2;
    }
}
