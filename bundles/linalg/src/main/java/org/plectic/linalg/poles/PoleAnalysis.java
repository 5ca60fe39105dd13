package org.plectic.linalg.poles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plectic.api.matrix.Complex;
import org.plectic.api.poles.PoleMap;

/** All poles of a model, each with its verdict. */
public final class PoleAnalysis {
    private final List<Pole> poles;
    private final List<Complex> values;

    private PoleAnalysis(List<Pole> poles) {
        this.poles = List.copyOf(poles);
        var each = new Complex[poles.size()];
        Arrays.setAll(each, k -> this.poles.get(k).value());
        this.values = List.of(each);
    }

    /** These poles together, such as those of several parts of one model. */
    public static PoleAnalysis of(List<Pole> poles) {
        return new PoleAnalysis(poles);
    }

    /** Block by block, in the order of the Schur form's diagonal. Of a pair, the upper pole comes first. */
    public List<Pole> poles() {
        return poles;
    }

    /** Where they lie, in the same order. */
    public List<Complex> values() {
        return values;
    }

    /** Whether every pole was shown to be stable. */
    public boolean isStable() {
        return poles.stream().allMatch(Pole::isStable);
    }

    /** The pole to blame if the model is not shown to be stable: an unstable one first, an undecided one last. */
    public Optional<Pole> culprit() {
        return culprit(pole -> true);
    }

    /** The same among some of the poles. */
    public Optional<Pole> culprit(Predicate<Pole> counts) {
        return poles.stream()
                .filter(pole -> !pole.isStable() && counts.test(pole))
                .min(Comparator.comparing((Pole pole) -> pole.side() != Side.UNSTABLE)
                        .thenComparing(Pole::side)
                        .thenComparingDouble(Pole::margin));
    }

    /** The poles by their side, the least stable of each first. */
    public PoleMap toMap() {
        return PoleMap.of(on(Side.STABLE), on(Side.ON_BOUNDARY), on(Side.UNSTABLE))
                .withUndecided(on(Side.UNDECIDED));
    }

    private List<Complex> on(Side side) {
        return poles.stream()
                .filter(pole -> pole.side() == side)
                .sorted(Comparator.comparingDouble(Pole::margin))
                .map(Pole::value)
                .toList();
    }
}
