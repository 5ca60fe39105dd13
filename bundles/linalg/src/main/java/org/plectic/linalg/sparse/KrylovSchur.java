package org.plectic.linalg.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;

/**
 * Arnoldi's method with Krylov-Schur restarts (Stewart, 2001), for the largest eigenvalues of a real operator K. It
 * keeps KV = VH + v·bᵀ with orthonormal [V v].
 */
public final class KrylovSchur {
    /** The chance that {@link #exclusion} rules out a given eigenvalue. */
    public static final double RISK = 1e-6;

    /** A rest that is smaller, relative to the product, is rounding noise. */
    private static final double BREAKDOWN = 1e-14;

    /** A direction of NV that is more nearly dependent on the others is known too roughly to be projected out. */
    private static final double INDEPENDENT = 1e-4;

    private final int length;
    private final UnaryOperator<double[]> operator;
    private final @Nullable UnaryOperator<double[]> skew;
    private final SplittableRandom random;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> skewBasis = new ArrayList<>();

    /** H above bᵀ. */
    private DMatrixRMaj h = new DMatrixRMaj(1, 0);

    private double logOfRests;

    /** Starts from a random vector, the same in every run. */
    public KrylovSchur(int length, UnaryOperator<double[]> operator) {
        this(length, operator, null, 0);
    }

    /** Given a skew-symmetric N for which NK is skew-symmetric too, it also keeps VᵀNV = 0 against rounding. */
    public KrylovSchur(
            int length, UnaryOperator<double[]> operator, @Nullable UnaryOperator<double[]> skew, long seed) {
        this.length = length;
        this.operator = operator;
        this.skew = skew;
        random = new SplittableRandom(seed);
        appendRandom();
    }

    /** The number of columns of V. */
    public int size() {
        return h.numCols;
    }

    /** Whether the last step found an invariant subspace, so that there is no v to go on from. */
    public boolean isInvariant() {
        return basis.size() == size();
    }

    /** Takes Arnoldi steps until V has that size or is invariant. */
    public void expandTo(int size) {
        while (size() < size && !isInvariant()) {
            int k = size();
            double[] v = operator.apply(basis.get(k));
            double before = Tall.length(v);
            if (!Double.isFinite(before)) {
                throw new NotConvergedException("Arnoldi's method overflowed");
            }
            double[] parts = purge(v);
            double rest = Tall.length(v);
            var grown = new DMatrixRMaj(k + 2, k + 1);
            Blocks.setBlock(grown, 0, 0, h);
            Blocks.setBlock(grown, 0, k, new DMatrixRMaj(parts));
            h = grown;
            boolean invariant = rest <= BREAKDOWN * before;
            // The Ritz values of an invariant subspace are as good as converged.
            logOfRests += Math.log(invariant ? BREAKDOWN * BREAKDOWN * before : rest);
            if (!invariant) {
                h.set(k + 1, k, rest);
                append(Tall.scaled(1 / rest, v));
            }
        }
    }

    /** Two sweeps of Gram-Schmidt against V and NV. Returns the parts along V. */
    private double[] purge(double[] v) {
        double[] parts = Tall.orthogonalize(v, basis);
        Tall.orthogonalize(v, skewBasis);
        Tall.add(1, Tall.orthogonalize(v, basis), parts);
        Tall.orthogonalize(v, skewBasis);
        return parts;
    }

    private void append(double[] unit) {
        basis.add(unit);
        if (skew != null) {
            Tall.extend(skewBasis, skew.apply(unit), INDEPENDENT);
        }
    }

    /** Goes on from an invariant subspace with a new random vector. False if the space is used up. */
    public boolean appendRandom() {
        double[] v = Tall.gaussian(length, random);
        double before = Tall.length(v);
        purge(v);
        double rest = Tall.length(v);
        if (!(rest > 1e-8 * before)) {
            return false;
        }
        append(Tall.scaled(1 / rest, v));
        return true;
    }

    /** ‖KV‖, which is at most ‖K‖. */
    public double norm() {
        return Norms.spectral(h);
    }

    /** The Ritz pairs, the largest first. Each vector is formed when it is asked for. */
    public List<Ritz> ritzPairs() {
        int k = size();
        RealSchur schur = RealSchur.of(Blocks.rows(h, 0, k));
        ZMatrixRMaj vectors = schur.rightEigenvectors();
        Mat rests = Mat.of(Blocks.rows(h, k, k + 1)).times(Mat.of(vectors));
        double[][] columns = basis.toArray(double[][]::new);
        return IntStream.range(0, k)
                .mapToObj(j -> new Ritz(
                        schur.eigenvalues().get(j),
                        rests.entry(0, j).abs(),
                        () -> ComplexVector.combination(columns, vectors, j)))
                .sorted(Comparator.comparingDouble(ritz -> -ritz.value().abs()))
                .toList();
    }

    /** Shrinks V to the Schur vectors of so many of the largest Ritz values; a pair stays whole. */
    public void restart(int kept) {
        truncate(kept, !isInvariant());
    }

    /** Shrinks V to so many converged vectors, and declares it invariant. */
    public void lock(int kept) {
        truncate(kept, false);
    }

    private void truncate(int wanted, boolean withRest) {
        int k = size();
        RealSchur schur = RealSchur.of(Blocks.rows(h, 0, k));
        double[] sizes =
                schur.eigenvalues().stream().mapToDouble(Complex::abs).sorted().toArray();
        double least = sizes[Math.max(0, k - wanted)];
        int kept = (int) Arrays.stream(sizes).filter(size -> size >= least).count();
        RealSchur ordered = schur.reordered(value -> value.abs() >= least);
        DMatrixRMaj q = Blocks.columns(ordered.q(), 0, kept);
        double[][] columns = Tall.times(basis.subList(0, k).toArray(double[][]::new), q);
        double[][] all = withRest ? Tall.join(columns, new double[][] {basis.get(k)}) : columns;
        DMatrixRMaj rests = withRest ? Dense.times(Blocks.rows(h, k, k + 1), q) : Dense.zeros(1, kept);
        h = Blocks.stacked(Blocks.block(ordered.t(), 0, kept, 0, kept), rests);
        basis.clear();
        skewBasis.clear();
        Arrays.stream(all).forEach(this::append);
        logOfRests = Double.POSITIVE_INFINITY;
    }

    /** Where K has no eigenvalue, judging by the steps so far. It knows nothing after a restart. */
    public Exclusion exclusion() {
        return new Exclusion(
                RealSchur.eigenvaluesOf(Blocks.rows(h, 0, size())), logOfRests + Math.log(Math.sqrt(length) / RISK));
    }

    /** An approximate eigenpair of K, with the length of its residual. */
    public record Ritz(Complex value, double residual, Supplier<ComplexVector> vector) {}
}
