package org.plectic.response;

import java.util.NavigableSet;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.model.StateSpace;
import org.plectic.api.response.FrequencySweep;
import org.plectic.api.response.Sweep;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.algebra.Mat;

/** Samples a response from one reduction of A, at O(n²) a frequency. */
@Component
@Published(
        id = "response.hessenberg",
        solves = FrequencySweep.class,
        summary = "The frequency response on a grid that follows the poles, refined wherever the curve bends.",
        reference = "Laub, 1981",
        cost = "O(n³), then O(n²) a frequency")
public final class DenseSweep implements Solver<FrequencySweep, Sweep> {
    @Override
    public Fit fit(FrequencySweep problem) {
        double n = problem.model().states();
        return Fit.at(100 * n * n * n).needing(8 * n * n);
    }

    @Override
    public Sweep solve(FrequencySweep problem, SolveContext context) {
        StateSpace model = context.solve(StateScaling.of(problem.model())).model();
        NavigableSet<Double> grid = Grid.of(problem, Mode.of(model, context), 20, -3, -1, 0, 1, 3);
        FrequencyResponse response = FrequencyResponse.of(model);
        return new Sampler(s -> Optional.of(Mat.of(response.at(s))), model.time(), context).sample(grid, 4);
    }
}
