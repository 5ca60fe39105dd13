package org.plectic.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.plectic.api.lyapunov.GramianFactors;
import org.plectic.api.lyapunov.Gramians;
import org.plectic.api.model.StateSpace;
import org.plectic.api.reduction.ReducedModel;
import org.plectic.api.reduction.Reduction;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** What each reduction method costs, beside the Gramians that all of them need. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Reducing {
    private static final int ORDER = 20;

    @Param({"100", "400"})
    public int states;

    private StateSpace model = new Seeded(1).stable(1, 1, 1);

    @Setup
    public void draw() {
        model = new Seeded(1).stable(states, 4, 4);
    }

    @Benchmark
    public GramianFactors gramians() {
        return Solvers.solve(Gramians.of(model));
    }

    @Benchmark
    public ReducedModel truncation() {
        return Solvers.solve(Reduction.toOrder(model, ORDER));
    }

    @Benchmark
    public ReducedModel residualization() {
        return Solvers.solve(Reduction.toOrder(model, ORDER), "residualization");
    }

    @Benchmark
    public ReducedModel hankel() {
        return Solvers.solve(Reduction.toOrder(model, ORDER), "hankel");
    }
}
