package org.plectic.norm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plectic.api.SolveContext;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.PoleAnalysis;
import org.plectic.linalg.poles.SchurForm;

/**
 * The modes of a model's finite part.
 *
 * @param all one for each state
 * @param blocks the eigenvectors behind them, in the same order; none for a descriptor model
 */
public record Modes(List<Mode> all, List<Eigenbasis> blocks) {
    static final Modes NONE = new Modes(List.of(), List.of());

    /** Of a model whose E, if it has one, is nonsingular. The function says what is known of a pencil's rounding. */
    public static Modes of(StateSpace model, UnaryOperator<Dynamics> provenance, SolveContext context) {
        Mat b = Mat.of(model.b());
        Mat c = Mat.of(model.c());
        var poles = new ArrayList<Pole>(model.states());
        var blocks = new ArrayList<Eigenbasis>();
        var residues = new double[model.states()];
        int[][] groups = model.isDescriptor()
                ? new int[][] {IntStream.range(0, model.states()).toArray()}
                : DecoupledGroups.of(model.a());
        for (int[] states : groups) {
            context.checkpoint();
            Mat a = DecoupledGroups.block(model.a(), states);
            SchurForm form = provenance
                    .apply(model.isDescriptor() ? Dynamics.of(model) : Dynamics.of(a, model.time()))
                    .schur();
            var block = Eigenbasis.of(states, a, form);
            System.arraycopy(block.residues(b, c), 0, residues, poles.size(), states.length);
            poles.addAll(form.poles().poles());
            blocks.add(block);
        }
        double fastest =
                poles.stream().mapToDouble(pole -> pole.value().abs()).max().orElse(0);
        List<Mode> modes = IntStream.range(0, poles.size())
                .mapToObj(k -> Mode.of(poles.get(k), residues[k], model.time(), fastest))
                .toList();
        return new Modes(modes, model.isDescriptor() ? List.of() : blocks);
    }

    /** The mode that is most to blame among those that count, if any of them is not stable. */
    Optional<Mode> culprit(Predicate<Mode> counts) {
        List<Mode> suspects = all.stream()
                .filter(mode -> !mode.pole().isStable() && counts.test(mode))
                .toList();
        List<Pole> poles = suspects.stream().map(Mode::pole).toList();
        return PoleAnalysis.of(poles).culprit().map(pole -> suspects.get(poles.indexOf(pole)));
    }
}
