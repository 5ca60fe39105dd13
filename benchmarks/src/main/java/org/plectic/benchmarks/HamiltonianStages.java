package org.plectic.benchmarks;

import java.util.List;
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
import org.plectic.api.hamiltonian.HamiltonianEigenvalues;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.InvariantSubspace;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.hamiltonian.Subspace;
import org.plectic.api.hamiltonian.SymplecticBalancing;
import org.plectic.api.hamiltonian.SymplecticScaling;
import org.plectic.api.matrix.Complex;
import org.plectic.hamiltonian.product.PeriodicQr;
import org.plectic.hamiltonian.symplectic.SymplecticUrv;
import org.plectic.linalg.RowKernels;
import org.plectic.testkit.KnownHamiltonian;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/** The stages of the Hamiltonian solvers and the solvers themselves, beside LAPACK's unstructured QR algorithm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class HamiltonianStages {
    private static final RowKernels KERNELS = RowKernels.forWork(Double.MAX_VALUE);

    /** Half the order. */
    @Param({"50", "200", "500"})
    public int n;

    private HamiltonianMatrix h = KnownHamiltonian.of(new Seeded(1), 1, 0).h();
    private SymplecticUrv urv = urv();

    @Setup
    public void draw() {
        h = KnownHamiltonian.of(new Seeded(1), n, 0).h();
        urv = urv();
    }

    @Benchmark
    public SymplecticScaling balancing() {
        return Solvers.solve(SymplecticBalancing.of(h));
    }

    @Benchmark
    public final SymplecticUrv urv() {
        return SymplecticUrv.of(h.matrix().dense(), KERNELS, () -> {});
    }

    @Benchmark
    public List<Complex> periodicQr() {
        return PeriodicQr.eigenvalues(urv.factors(), () -> {});
    }

    @Benchmark
    public Spectrum eigenvaluesByUrv() {
        return Solvers.solve(HamiltonianEigenvalues.of(h), "urv");
    }

    @Benchmark
    public Spectrum eigenvaluesBySquareReduction() {
        return Solvers.solve(HamiltonianEigenvalues.of(h), "square-reduced");
    }

    @Benchmark
    public Spectrum eigenvaluesByQr() {
        return Solvers.solve(HamiltonianEigenvalues.of(h), "qr");
    }

    @Benchmark
    public Subspace subspaceByUrv() {
        return Solvers.solve(InvariantSubspace.stable(h), "urv");
    }

    @Benchmark
    public Subspace subspaceByEmbedding() {
        return Solvers.solve(InvariantSubspace.stable(h), "embedding");
    }

    @Benchmark
    public Subspace subspaceByQr() {
        return Solvers.solve(InvariantSubspace.stable(h), "qr");
    }
}
