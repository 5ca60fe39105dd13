package example.distance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;

/** The distance is the reciprocal of the H∞ norm of (sI − A)⁻¹, and the registry knows who computes that. */
@Component
@Published(
        id = "distance.resolvent",
        solves = DistanceToInstability.class,
        summary = "The distance to instability from the peak of the resolvent.",
        reference = "Hinrichsen and Pritchard, 1986")
public final class ResolventPeak implements Solver<DistanceToInstability, Margin> {
    @Override
    public Fit fit(DistanceToInstability problem) {
        double n = problem.a().rows();
        return Fit.at(300 * n * n * n).needing(20 * n * n);
    }

    @Override
    public Margin solve(DistanceToInstability problem, SolveContext context) {
        Matrix identity = Matrix.identity(problem.a().rows());
        Peak peak = context.solve(PeakGain.hinf(StateSpace.of(problem.a(), identity, identity)));
        return peak.isInfinite()
                ? new Margin(0, OptionalDouble.empty())
                : new Margin(1 / peak.value(), OptionalDouble.of(peak.frequency()));
    }
}
