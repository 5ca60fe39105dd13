package org.plectic.passivity.sparse;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.sparse.LevelPencils;
import org.plectic.linalg.sparse.ResponseSample;
import org.plectic.linalg.sparse.SparseResponse;

/** By how much a sparse model misses passivity at each working frequency. It is positive where the model is not passive. */
final class Shortage {
    /** The shortage that still counts as passive, relative to the gain. It keeps the pencil regular and of index 1. */
    private static final double MARGIN = 1e-9;

    /** A smaller shortage, relative to the gain at its own frequency, has no sign. */
    private static final double NOISE = 1e-12;

    private final SparseResponse response;
    private final boolean bounded;
    private final double size;

    Shortage(SparseResponse response, PassivityKind kind) {
        this.response = response;
        bounded = kind == PassivityKind.BOUNDED_REAL;
        size = bounded ? 1 : typicalGain();
    }

    private double typicalGain() {
        double largest = DoubleStream.of(0, 1e-6, 1e-3, 1)
                .mapToObj(share -> response.onAxis(share * response.typicalRate()))
                .flatMap(Optional::stream)
                .mapToDouble(ResponseSample::gain)
                .max()
                .orElse(0);
        return largest > 0 ? largest : 1;
    }

    double size() {
        return size;
    }

    /** The pencil whose imaginary eigenvalues include the frequencies at which the shortage equals the margin. */
    EvenPencil pencil() {
        return bounded
                ? LevelPencils.ofGain(response.model(), 1 + MARGIN)
                : LevelPencils.ofRealPart(response.model(), MARGIN * size, size);
    }

    /** The shortage at a frequency, which may be infinite at index 1. */
    Point at(double frequency) {
        Optional<Mat> value = Double.isFinite(frequency)
                ? response.onAxis(frequency).map(sample -> Mat.of(sample.response()))
                : Optional.of(Mat.of(response.split().d()));
        if (value.isEmpty()) {
            return new Point(frequency, bounded ? Double.POSITIVE_INFINITY : 0, bounded, bounded);
        }
        Mat g = value.get();
        double gain = g.spectralNorm();
        double amount = bounded ? gain - 1 : -g.plus(g.h()).symmetricEigenvalues()[0];
        return new Point(frequency, amount, amount > MARGIN * Math.max(size, gain), amount > NOISE * gain);
    }

    /**
     * The shortage at one frequency.
     *
     * @param violates whether it exceeds the margin
     * @param positive whether it exceeds rounding
     */
    record Point(double frequency, double amount, boolean violates, boolean positive) {}
}
