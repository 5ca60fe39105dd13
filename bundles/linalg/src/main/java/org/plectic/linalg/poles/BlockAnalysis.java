package org.plectic.linalg.poles;

import static org.plectic.linalg.algebra.Mats.eye;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Rounding;
import org.plectic.linalg.internal.QrAlgorithm;

/**
 * The poles of one irreducible block.
 *
 * @param poles along the diagonal of T
 * @param coordinates unless nobody needed them
 * @param eigenvectors those of T, packed
 */
record BlockAnalysis(List<Pole> poles, @Nullable Coordinates coordinates, Mat eigenvectors) {
    static BlockAnalysis of(Pencil given, StabilityBoundary boundary, @Nullable Origin origin, boolean withVectors) {
        Pencil pencil = origin == null ? given : origin.blur(given);
        return inClosedForm(pencil, boundary).orElseGet(() -> byIteration(pencil, boundary, origin, withVectors));
    }

    private static BlockAnalysis byIteration(
            Pencil pencil, StabilityBoundary boundary, @Nullable Origin origin, boolean withVectors) {
        var standard = StandardForm.of(pencil);
        var first = standard.triangularize(boundary, withVectors);
        if (!first.needsRefinement() && first.estimates().stream().allMatch(Estimate::clear)) {
            return new BlockAnalysis(
                    first.estimates().stream()
                            .map(estimate -> Verdicts.clear(estimate, boundary))
                            .toList(),
                    withVectors ? standard.ofPencil(first.coordinates()) : null,
                    first.eigenvectors());
        }
        var refined =
                Refinement.of(pencil, standard, withVectors ? first : standard.triangularize(boundary, true), boundary);
        Mat v = Mat.of(QrAlgorithm.eigenvectors("R", refined.coordinates().t().toReal(), null));
        return new BlockAnalysis(new Verdicts(pencil, boundary, origin).on(refined, v), refined.coordinates(), v);
    }

    /** A structure's modes come as hundreds of tiny blocks, and calls of LAPACK for each would be the whole cost. */
    private static Optional<BlockAnalysis> inClosedForm(Pencil pencil, StabilityBoundary boundary) {
        if (pencil.order() > 2 || !pencil.hasDiagonalE()) {
            return Optional.empty();
        }
        var standard = StandardForm.of(pencil);
        Mat m = standard.m();
        Mat noise = standard.noise() == null ? m.abs().times(Rounding.OF_ENTRY) : standard.noise();
        if (m.rows() == 1) {
            var same = new Coordinates(m, eye(1), eye(1));
            return ifClear(Complex.real(m.get(0, 0)), noise.get(0, 0), standard.ofPencil(same), boundary);
        }
        double half = (m.get(0, 0) - m.get(1, 1)) / 2;
        double square = -(half * half + m.get(0, 1) * m.get(1, 0));
        if (!(square > 0x1p-500 && square < 0x1p500 && square > 1e-4 * half * half)) {
            return Optional.empty();
        }
        var pole = new Complex((m.get(0, 0) + m.get(1, 1)) / 2, Math.sqrt(square));
        double offDiagonal = noise.get(0, 1) * Math.abs(m.get(1, 0)) + noise.get(1, 0) * Math.abs(m.get(0, 1));
        double onDiagonal = (noise.get(0, 0) + noise.get(1, 1)) * (pole.im() + Math.abs(half));
        return ifClear(pole, (offDiagonal + onDiagonal) / pole.im(), standard.ofPencil(modal(m, half, pole)), boundary);
    }

    /** In the real and imaginary part of its eigenvector, a resonance is [σ ω; −ω σ]. */
    private static Coordinates modal(Mat m, double half, Complex pole) {
        double length = Math.hypot(m.get(0, 1), Math.hypot(half, pole.im()));
        double p = m.get(0, 1) / length;
        double q = -half / length;
        double r = pole.im() / length;
        return new Coordinates(
                Mat.of(new double[][] {{pole.re(), pole.im()}, {-pole.im(), pole.re()}}),
                Mat.of(new double[][] {{1 / p, 0}, {-q / p / r, 1 / r}}),
                Mat.of(new double[][] {{p, 0}, {q, r}}));
    }

    private static Optional<BlockAnalysis> ifClear(
            Complex value, double radius, Coordinates coordinates, StabilityBoundary boundary) {
        double doubt = radius / Math.abs(boundary.margin(value));
        if (!(doubt <= Estimate.MOST_DOUBT) || !value.isFinite()) {
            return Optional.empty();
        }
        Pole pole = Verdicts.clear(new Estimate(value, radius, doubt, true), boundary);
        List<Pole> poles = value.im() == 0 ? List.of(pole) : List.of(pole, pole.conjugate());
        return Optional.of(new BlockAnalysis(poles, coordinates, eye(poles.size())));
    }
}
