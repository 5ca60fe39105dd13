package org.plectic.norm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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

    /** Of a standard model, group by group, so that a modal one is never made dense. */
    static Modes of(StateSpace model, SolveContext context) {
        var poles = new ArrayList<Pole>(model.states());
        var blocks = new ArrayList<Eigenbasis>();
        for (int[] states : DecoupledGroups.of(model.a())) {
            context.checkpoint();
            Mat a = DecoupledGroups.block(model.a(), states);
            SchurForm form = Dynamics.of(a, model.time()).schur();
            poles.addAll(form.poles().poles());
            blocks.add(Eigenbasis.of(states, a, form));
        }
        return of(model, poles, blocks);
    }

    /** Of a model whose E, if it has one, is nonsingular. */
    static Modes asOneGroup(StateSpace model, Dynamics dynamics) {
        SchurForm form = dynamics.schur();
        int[] states = IntStream.range(0, model.states()).toArray();
        return of(model, form.poles().poles(), List.of(Eigenbasis.of(states, Mat.of(model.a()), form)));
    }

    private static Modes of(StateSpace model, List<Pole> poles, List<Eigenbasis> blocks) {
        Mat b = Mat.of(model.b());
        Mat c = Mat.of(model.c());
        var residues = new double[model.states()];
        int at = 0;
        for (Eigenbasis block : blocks) {
            System.arraycopy(block.residues(b, c), 0, residues, at, block.states().length);
            at += block.states().length;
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
