package org.plectic.linalg.poles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plectic.linalg.algebra.Mat;

/**
 * The poles of one irreducible block.
 *
 * @param poles along the diagonal of T
 * @param coordinates unless nobody needed them
 * @param eigenvectors those of T, packed
 */
record BlockAnalysis(List<Pole> poles, @Nullable Coordinates coordinates, Mat eigenvectors) {
    static BlockAnalysis of(Pencil pencil, StabilityBoundary boundary, boolean derived, boolean withVectors) {
        return ClosedForm.of(pencil, boundary).orElseGet(() -> byIteration(pencil, boundary, derived, withVectors));
    }

    private static BlockAnalysis byIteration(
            Pencil pencil, StabilityBoundary boundary, boolean derived, boolean withVectors) {
        var standard = StandardForm.of(pencil);
        var first = standard.triangularize(boundary, withVectors);
        if (first.isGoodEnough()) {
            var poles = new ArrayList<Pole>(pencil.order());
            first.estimates().forEach(estimate -> poles.add(Verdicts.clear(estimate, boundary)));
            return new BlockAnalysis(
                    poles, withVectors ? standard.ofPencil(first.coordinates()) : null, first.eigenvectors());
        }
        var refined =
                Refinement.of(pencil, standard, withVectors ? first : standard.triangularize(boundary, true), boundary);
        Mat v = TriangularEigenvectors.of(
                refined.coordinates().t().toReal(),
                refined.estimates().stream().map(Estimate::value).toList());
        return new BlockAnalysis(new Verdicts(pencil, boundary, !derived).on(refined, v), refined.coordinates(), v);
    }
}
