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
import org.plectic.linalg.Blocks;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.Span;
import org.plectic.testkit.Seeded;

/** The row kernels in plain Java and on the Vector API, in the shapes that the symplectic reductions use. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
    private static final Span TWO = new Span(0, 2);
    private static final Span PANEL = new Span(0, 32);

    @Param({"96", "400", "1000"})
    public int order;

    @Param({"false", "true"})
    public boolean vectorApi;

    private RowKernels kernels = RowKernels.plain();
    private Span all = TWO;
    private double[][] matrix = {};
    private double[][] tall = {};
    private double[][] wide = {};
    private double[][] result = {};

    @Setup
    public void draw() {
        var seeded = new Seeded(1);
        kernels = vectorApi ? RowKernels.forWork(Double.MAX_VALUE) : RowKernels.plain();
        all = new Span(0, order);
        matrix = Blocks.toRows(seeded.gaussian(order, order));
        tall = Blocks.toRows(seeded.gaussian(order, PANEL.size()));
        wide = Blocks.toRows(seeded.gaussian(PANEL.size(), order));
        result = new double[2][order];
    }

    /** 4n² operations. */
    @Benchmark
    public void matrixTimesTwoVectors() {
        kernels.addDots(result, matrix, wide, all, all);
    }

    /** 4n² operations. */
    @Benchmark
    public void twoVectorsTimesMatrix() {
        kernels.addProduct(result, wide, matrix, TWO, all, all);
    }

    /** 64n² operations. */
    @Benchmark
    public void panelUpdate() {
        kernels.addProduct(matrix, tall, wide, all, PANEL, all);
    }

    /** 10n² operations: a bulge chased down the rows. */
    @Benchmark
    public void reflections() {
        for (int first = 0; first + 2 < order; first++) {
            kernels.reflect(2.0 / 3, 1, 1, matrix, first, 0, order);
        }
    }
}
