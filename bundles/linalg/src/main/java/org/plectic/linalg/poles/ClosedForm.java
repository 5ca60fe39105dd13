package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.List;
import java.util.Optional;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Norms;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;

/**
 * A single state or a single resonance. A structure's modes come as hundreds of such blocks, and calls of LAPACK for each
 * would be the whole cost.
 */
final class ClosedForm {
    private final Pencil pencil;
    private final StabilityBoundary boundary;
    private final StandardForm standard;
    private final Mat m;

    private ClosedForm(Pencil pencil, StabilityBoundary boundary) {
        this.pencil = pencil;
        this.boundary = boundary;
        this.standard = StandardForm.of(pencil);
        this.m = standard.m();
    }

    /** Empty for any other block, and for a pole that needs a closer look. */
    static Optional<BlockAnalysis> of(Pencil pencil, StabilityBoundary boundary) {
        if (pencil.order() > 2 || !pencil.hasDiagonalE()) {
            return Optional.empty();
        }
        var block = new ClosedForm(pencil, boundary);
        return pencil.order() == 1 ? block.state() : block.resonance();
    }

    private Optional<BlockAnalysis> state() {
        Mat one = eye(1);
        return ifEvident(Complex.real(m.get(0, 0)), noise(0, 0), new Coordinates(m, one, one));
    }

    private Optional<BlockAnalysis> resonance() {
        double half = (m.get(0, 0) - m.get(1, 1)) / 2;
        double square = -(half * half + m.get(0, 1) * m.get(1, 0));
        if (!(square > 0x1p-500 && square < 0x1p500 && square > 1e-4 * half * half)) {
            return Optional.empty();
        }
        var pole = new Complex((m.get(0, 0) + m.get(1, 1)) / 2, Math.sqrt(square));
        double offDiagonal = noise(0, 1) * Math.abs(m.get(1, 0)) + noise(1, 0) * Math.abs(m.get(0, 1));
        double onDiagonal = (noise(0, 0) + noise(1, 1)) * (pole.im() + Math.abs(half));
        return ifEvident(pole, (offDiagonal + onDiagonal) / pole.im(), modal(half, pole));
    }

    /** In the real and imaginary part of its eigenvector, a resonance is [σ ω; −ω σ]. */
    private Coordinates modal(double half, Complex pole) {
        double length = Norms.length(new double[] {m.get(0, 1), half, pole.im()});
        double p = m.get(0, 1) / length;
        double q = -half / length;
        double r = pole.im() / length;
        return new Coordinates(
                Mat.of(new double[][] {{pole.re(), pole.im()}, {-pole.im(), pole.re()}}),
                Mat.of(new double[][] {{1 / p, 0}, {-q / p / r, 1 / r}}),
                Mat.of(new double[][] {{p, 0}, {q, r}}));
    }

    private double noise(int row, int column) {
        Mat noise = standard.noise();
        return noise == null ? Rounding.OF_DATUM * Math.abs(m.get(row, column)) : noise.get(row, column);
    }

    private Optional<BlockAnalysis> ifEvident(Complex value, double radius, Coordinates coordinates) {
        double doubt = radius / Math.abs(boundary.margin(value));
        Pole pole;
        if (doubt <= Estimate.MOST_DOUBT && value.isFinite()) {
            pole = Verdicts.clear(new Estimate(value, radius, doubt, true), boundary);
        } else if (Verdicts.isLossless(pencil, boundary)) {
            pole = new Pole(value, 0, radius, Side.ON_BOUNDARY);
        } else {
            return Optional.empty();
        }
        List<Pole> poles = value.im() == 0 ? List.of(pole) : List.of(pole, pole.conjugate());
        return Optional.of(new BlockAnalysis(poles, standard.ofPencil(coordinates), eye(poles.size())));
    }
}
