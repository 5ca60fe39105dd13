package org.plectic.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.api.hamiltonian.Spectrum;
import org.plectic.api.matrix.Complex;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.api.pencil.ShhEigenvalues;
import org.plectic.api.pencil.ShhPencil;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.GeneralizedSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

/**
 * Repeats table 1 of Jiang and Voigt (2013): the imaginary eigenvalues of a random descriptor model's level pencil, with
 * their vectors, as the level nears the L∞ norm. It compares hamiltonian.pencil-urv with LAPACK's QZ.
 *
 * <p>The argument is the number of models, 1000 by default.
 */
public final class ImaginaryEigenvalues {
    private static final int STATES = 100;
    private static final int PORTS = 5;
    private static final int[] DIGITS = {2, 4, 6, 8, 10, 12};

    /** The real part up to which the paper takes an eigenvalue of QZ as imaginary. */
    private static final double QZ_THRESHOLD = 1e-10;

    private ImaginaryEigenvalues() {}

    /** Prints the table. */
    public static void main(String[] arguments) {
        int models = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        List<Tally> ours = Stream.generate(Tally::new).limit(DIGITS.length).toList();
        List<Tally> theirs = Stream.generate(Tally::new).limit(DIGITS.length).toList();
        for (int seed = 1; seed <= models; seed++) {
            var model = new LevelCrossings(new Seeded(seed), STATES, PORTS);
            for (int row = 0; row < DIGITS.length; row++) {
                double level = model.norm() * (1 - Math.pow(10, -DIGITS[row]));
                ShhPencil pencil = model.pencil(level);
                Spectrum unstructured = theirs.get(row).time(() -> byQz(pencil));
                Spectrum structured = ours.get(row).time(() -> byUrv(pencil));
                int crossings = model.count(level, unstructured.eigenvalues());
                theirs.get(row).score(pencil, unstructured, crossings);
                ours.get(row).score(pencil, structured, crossings);
            }
        }
        System.out.println("| 1 - γ/norm | miscounted | residual | CPU ms | QZ: miscounted | residual | CPU ms |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        for (int row = 0; row < DIGITS.length; row++) {
            System.out.println("| 1e-" + DIGITS[row] + " | " + ours.get(row).cells() + " | "
                    + theirs.get(row).cells() + " |");
        }
    }

    private static Spectrum byUrv(ShhPencil pencil) {
        return Solvers.solve(ShhEigenvalues.of(pencil).withVectors(Eigenvectors.IMAGINARY), "pencil-urv");
    }

    /** As in the paper, the wanted eigenvalues move to the top, and only that block's vectors are computed. */
    private static Spectrum byQz(ShhPencil pencil) {
        Predicate<Complex> imaginary = value -> value.isFinite() && Math.abs(value.re()) <= QZ_THRESHOLD;
        var schur = GeneralizedSchur.of(pencil.h().dense(), pencil.s().dense());
        Spectrum spectrum = Spectrum.of(
                schur.eigenvalues().stream().filter(Complex::isFinite).toList(), 0);
        int count = (int) schur.eigenvalues().stream().filter(imaginary).count();
        if (count == 0) {
            return spectrum;
        }
        GeneralizedSchur sorted = schur.reordered(imaginary);
        var top = GeneralizedSchur.of(
                Blocks.block(sorted.s(), 0, count, 0, count), Blocks.block(sorted.t(), 0, count, 0, count));
        Mat vectors = Mat.of(sorted.z()).columns(0, count).times(Mat.of(top.rightEigenvectors()));
        return spectrum.withVectors(top.eigenvalues(), vectors.toMatrix());
    }

    /** One method at one level. */
    private static final class Tally {
        private final DoubleSummaryStatistics residuals = new DoubleSummaryStatistics();
        private int runs;
        private int miscounts;
        private long nanoseconds;

        Spectrum time(Supplier<Spectrum> method) {
            ThreadMXBean clock = ManagementFactory.getThreadMXBean();
            long start = clock.getCurrentThreadCpuTime();
            Spectrum spectrum = method.get();
            nanoseconds += clock.getCurrentThreadCpuTime() - start;
            return spectrum;
        }

        /** The residual is the paper's ‖(λS − H)v‖/‖v‖, with λ taken on the axis. */
        void score(ShhPencil pencil, Spectrum spectrum, int crossings) {
            List<Complex> values = spectrum.vectorEigenvalues();
            int[] positive = IntStream.range(0, values.size())
                    .filter(j -> values.get(j).im() > 0)
                    .toArray();
            runs++;
            miscounts += positive.length == crossings ? 0 : 1;
            for (int j : positive) {
                Mat v = Mat.of(spectrum.vectors().orElseThrow()).columns(j, j + 1);
                Mat shifted = Mat.of(pencil.s())
                        .times(Complex.imaginary(values.get(j).im()))
                        .minus(Mat.of(pencil.h()));
                residuals.accept(shifted.times(v).norm() / v.norm());
            }
        }

        String cells() {
            return String.format(
                    Locale.ROOT,
                    "%.1f %% | %.1e | %.0f",
                    100.0 * miscounts / runs,
                    residuals.getAverage(),
                    nanoseconds / 1e6 / runs);
        }
    }
}
