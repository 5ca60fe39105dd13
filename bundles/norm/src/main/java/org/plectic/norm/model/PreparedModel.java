package org.plectic.norm;

import java.util.List;
import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.api.model.TimeBase;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;

/**
 * A model that is ready for a search: scaled, decomposed, and without the hidden modes that would be in the way.
 *
 * @param source the model before any split: as it was given, or without its hidden modes
 * @param realization the same transfer function in the coordinates of the search
 * @param decomposition the modes of its finite part
 * @param obstacle the infinite norm, if that is the answer
 */
record Plant(StateSpace source, Realization realization, Decomposition decomposition, Optional<Peak> obstacle) {
    private static final int MOST_MODES_NAMED = 3;

    static Plant of(PeakGain problem, SolveContext context) {
        return of(problem, false, context);
    }

    static Plant of(PeakGain problem, boolean keepE, SolveContext context) {
        var realization = Realization.of(problem.model(), keepE, context);
        if (realization.polynomial().isPresent()) {
            Optional<Peak> growth = growth(problem);
            if (growth.isPresent()) {
                return new Plant(problem.model(), realization, new Decomposition(List.of(), List.of()), growth);
            }
        }
        StateSpace source = problem.model();
        var decomposition = Decomposition.of(realization.finite(), context);
        if (culprit(problem, decomposition).isPresent()) {
            // Coordinates that the user chose still show which couplings are exactly zero.
            MinimalModel minimal = context.solve(MinimalRealization.ofUnstableModes(problem.model()));
            if (!minimal.hidden().isEmpty()) {
                context.warn(aboutHidden(minimal.hidden()));
                source = minimal.model();
                realization = Realization.of(source, keepE, context);
                decomposition = Decomposition.of(realization.finite(), context);
            }
        }
        Optional<Peak> obstacle = culprit(problem, decomposition)
                .map(mode -> blame(mode, problem.model().time()));
        return new Plant(source, realization, decomposition, obstacle);
    }

    List<Mode> modes() {
        return decomposition.modes();
    }

    /** What a polynomial part does to the norm. */
    static Optional<Peak> growth(PeakGain problem) {
        if (problem.model().isDiscrete() && problem.kind() == PeakGain.Kind.HINF) {
            return Optional.of(Peak.infinite(
                    Peak.Cause.UNSTABLE,
                    Double.POSITIVE_INFINITY,
                    "the model is not causal: its output depends on future inputs"));
        }
        return Double.isFinite(problem.band().to())
                ? Optional.empty()
                : Optional.of(Peak.infinite(
                        Peak.Cause.IMPROPER,
                        Double.POSITIVE_INFINITY,
                        "the model is improper: its gain grows without bound"));
    }

    /** The mode that makes the norm infinite unless it is hidden: the most unstable, or else one on the boundary. */
    private static Optional<Mode> culprit(PeakGain problem, Decomposition decomposition) {
        boolean needsStability = problem.kind() == PeakGain.Kind.HINF;
        Mode worst = null;
        for (Mode mode : decomposition.modes()) {
            boolean counts = needsStability ? !mode.isStable() : mode.onBoundary() && isInBand(mode, problem);
            if (counts && (worst == null || mode.margin() < worst.margin())) {
                worst = mode;
            }
        }
        return Optional.ofNullable(worst);
    }

    private static boolean isInBand(Mode mode, PeakGain problem) {
        double frequency = mode.frequency(problem.model().time());
        return problem.band().from() <= frequency * (1 + 1e-12)
                && frequency * (1 - 1e-12) <= problem.band().to();
    }

    private static Peak blame(Mode mode, TimeBase time) {
        double frequency = mode.frequency(time);
        return mode.onBoundary()
                ? Peak.infinite(
                        Peak.Cause.BOUNDARY_POLE,
                        frequency,
                        "the pole " + Report.number(time.point(frequency))
                                + " lies on the stability boundary, or within rounding of it")
                : Peak.infinite(
                        Peak.Cause.UNSTABLE, frequency, "the pole " + Report.number(mode.pole()) + " is unstable");
    }

    private static String aboutHidden(List<Complex> hidden) {
        List<String> names = hidden.stream().map(Report::number).distinct().toList();
        if (names.size() == 1) {
            return "The mode " + names.get(0)
                    + " is not stable. It cannot be reached or seen, so it does not count in the norm.";
        }
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_MODES_NAMED)));
        String others = names.size() > MOST_MODES_NAMED ? " and " + (names.size() - MOST_MODES_NAMED) + " more" : "";
        return "The modes " + listed + others
                + " are not stable. They cannot be reached or seen, so they do not count in the norm.";
    }
}
