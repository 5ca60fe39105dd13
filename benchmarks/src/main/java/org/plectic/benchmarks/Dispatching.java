package org.plectic.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.plectic.api.Check;
import org.plectic.api.Fit;
import org.plectic.api.Problem;
import org.plectic.api.Request;
import org.plectic.api.Solution;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.SolverInfo;
import org.plectic.api.model.StateSpace;
import org.plectic.registry.SolverRegistry;
import org.plectic.testkit.Seeded;

/**
 * What a solve costs beyond its arithmetic: ranking twelve solvers of which half decline, tracing, and copying a model
 * of order 10 in and out.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Dispatching {
    private static final int SOLVERS = 12;

    private final SolverRegistry registry = new SolverRegistry();
    private final StateSpace model = new Seeded(1).stable(10, 2, 2);

    /** Asks for a copy of the model, through so many sub-problems. */
    public record CopyOfModel(StateSpace model, int subProblems) implements Problem<StateSpace> {
        @Override
        public Check check(StateSpace copy) {
            return Check.passed();
        }
    }

    private record Copier(int place) implements Solver<CopyOfModel, StateSpace> {
        @Override
        public Fit fit(CopyOfModel problem) {
            return place % 2 == 0 ? Fit.at(place) : Fit.decline("it stands in an odd place");
        }

        @Override
        public StateSpace solve(CopyOfModel problem, SolveContext context) {
            StateSpace given = problem.model();
            for (int k = 0; k < problem.subProblems(); k++) {
                given = context.solve(new CopyOfModel(given, 0));
            }
            return StateSpace.of(
                    given.a().dense(),
                    given.b().dense(),
                    given.c().dense(),
                    given.d().dense());
        }
    }

    @Setup
    public void publish() {
        for (int place = 0; place < SOLVERS; place++) {
            var solver = new Copier(place);
            registry.publish(
                    new SolverInfo("copy." + place, CopyOfModel.class.getName(), "copy", "1", "", "", "", ""),
                    () -> solver);
        }
    }

    @Benchmark
    public Solution<StateSpace> alone() {
        return registry.solve(new CopyOfModel(model, 0), Request.defaults());
    }

    @Benchmark
    public Solution<StateSpace> withFourSubProblems() {
        return registry.solve(new CopyOfModel(model, 4), Request.defaults());
    }
}
