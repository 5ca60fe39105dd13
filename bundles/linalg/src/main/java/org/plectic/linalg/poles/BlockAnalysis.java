package org.plectic.linalg.poles;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.algebra.Mat;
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
        return ClosedForm.of(pencil, boundary).orElseGet(() -> byIteration(pencil, boundary, origin, withVectors));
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
}
