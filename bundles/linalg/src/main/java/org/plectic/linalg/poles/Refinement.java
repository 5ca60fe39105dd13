package org.plectic.linalg.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plectic.api.NotConvergedException;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;

/**
 * Sharpens the poles that the QR algorithm leaves in doubt: the slow ones of a stiff matrix, and tight clusters.
 *
 * <p>They are moved last and split off in twice the working precision. Their block has a small norm, or is so nearly
 * triangular that scaling makes it nearly normal, so the QR algorithm does better on it. Each round gains about seven
 * decades, up to the 30 or so that the doubled products hold.
 *
 * @param coordinates in which the pencil is quasi-triangular
 * @param estimates the eigenvalues along the diagonal
 */
record Refinement(Coordinates coordinates, List<Estimate> estimates) {
    private static final int MOST_ROUNDS = 5;

    /** A pole this many of its own radii from a doubtful one cannot be split from it. */
    private static final double NEIGHBOURHOOD = 1e3;

    static Refinement of(Pencil pencil, StandardForm standard, Triangularization first, StabilityBoundary boundary) {
        return new Round(PrecisePencil.of(pencil), standard::ofPencil, first, boundary).refine(MOST_ROUNDS);
    }

    /** A pencil, and the pass of the QR algorithm on it that is to be improved. */
    private record Round(
            PrecisePencil pencil,
            UnaryOperator<Coordinates> ofPencil,
            Triangularization pass,
            StabilityBoundary boundary) {
        Refinement refine(int roundsLeft) {
            if (roundsLeft == 0 || !pass.needsRefinement()) {
                return unchanged();
            }
            boolean[] settled = settled();
            return splitOff(settled, roundsLeft)
                    .or(() -> count(settled) > 0 ? splitOff(new boolean[settled.length], roundsLeft) : Optional.empty())
                    .orElseGet(this::unchanged);
        }

        private Refinement unchanged() {
            return new Refinement(ofPencil.apply(pass.coordinates()), pass.estimates());
        }

        private boolean[] settled() {
            List<Estimate> all = pass.estimates();
            List<Complex> doubtful = all.stream()
                    .filter(estimate -> estimate.needsRefinement(all.size()))
                    .map(Estimate::value)
                    .toList();
            var settled = new boolean[all.size()];
            for (int k = 0; k < settled.length; k++) {
                Estimate own = all.get(k);
                double reach =
                        NEIGHBOURHOOD * Math.min(own.radius(), own.doubt() * Math.abs(boundary.margin(own.value())));
                settled[k] = !own.needsRefinement(all.size())
                        && doubtful.stream()
                                .noneMatch(other -> other.minus(own.value()).abs() <= reach);
            }
            return settled;
        }

        /** Empty if the settled poles and the others cannot be told apart. */
        private Optional<Refinement> splitOff(boolean[] settled, int roundsLeft) {
            int k = count(settled);
            try {
                RealSchur ordered = pass.schur().reordered(settled);
                Coordinates rough = ofPencil.apply(pass.coordinates(ordered));
                return Deflation.of(pencil, rough, k).map(split -> {
                    Round next = next(split, ordered.eigenvalues().subList(k, settled.length));
                    Refinement inner = next.refine(roundsLeft - 1);
                    return new Refinement(
                            split.coordinates()
                                    .withTrailing(
                                            k,
                                            Orthogonalization.of(
                                                    next.pencil.a().rounded(), inner.coordinates, inner.estimates)),
                            joined(settled, ordered.eigenvalues(), inner.estimates));
                });
            } catch (NotConvergedException inseparable) {
                return Optional.empty();
            }
        }

        private Round next(Deflation split, List<Complex> roughValues) {
            PrecisePencil trailing = split.trailing(pencil, pass.error());
            Mat block = trailing.a().rounded();
            double[] scales = ClusterScaling.of(block, trailing.errors(), roughValues, boundary);
            var again = Triangularization.of(block, scales, trailing.errors(), null, boundary, true);
            return new Round(trailing, UnaryOperator.identity(), again, boundary);
        }

        /** What is clear of the data's rounding only the first round can know. */
        private List<Estimate> joined(boolean[] settled, List<Complex> moved, List<Estimate> refined) {
            var all = new ArrayList<Estimate>(settled.length);
            for (int k = 0; k < settled.length; k++) {
                Estimate old = pass.estimates().get(k);
                if (settled[k]) {
                    all.add(new Estimate(moved.get(all.size()), old.radius(), old.doubt(), old.clear()));
                }
            }
            refined.forEach(sharp -> all.add(new Estimate(sharp.value(), sharp.radius(), sharp.doubt(), false)));
            return all;
        }

        private static int count(boolean[] flags) {
            return (int) IntStream.range(0, flags.length).filter(k -> flags[k]).count();
        }
    }
}
