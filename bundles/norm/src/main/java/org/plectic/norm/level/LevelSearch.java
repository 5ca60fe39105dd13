package org.plectic.norm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.api.norm.Peak;
import org.plectic.api.norm.PeakGain;
import org.plectic.linalg.FrequencyResponse;
import org.plectic.linalg.Norms;

/**
 * The steps that the level methods share. They explore on a Hessenberg form at O(n²) a frequency, and confirm each gain
 * that they keep on the model's own entries.
 */
final class Search {
    private static final int MOST_LEVELS = 100;
    private static final int RESONANCES = 12;
    private static final int GRID_POINTS = 8;

    /** How many of the best samples are worth a climb, or a confirmation. */
    private static final int FINALISTS = 3;

    /** Where rounding can move a pole by this share of its damping, a reduced form may hide the peak. */
    private static final double DOUBTFUL_POLE = 1e-3;

    private static final int LARGEST_DIRECT_ORDER = 100;

    private final Plant plant;
    private final GainCurve curve;
    private final Referee referee;
    private final Crossings crossings;
    private final SolveContext context;

    Search(Plant plant, Band band, boolean pencilOnly, SolveContext context) {
        this.plant = plant;
        this.context = context;
        StateSpace model = plant.realization().whole();
        var direct = new DirectResponse(model);
        referee = new Referee(plant, band, direct, context);
        boolean doubtful = model.states() <= LARGEST_DIRECT_ORDER
                && plant.modes().stream().anyMatch(mode -> !(mode.radius() < DOUBTFUL_POLE * Math.abs(mode.margin())));
        Response response = doubtful ? direct : FrequencyResponse.of(model)::taylorCoefficients;
        curve = new GainCurve(
                (s, degree) -> {
                    context.checkpoint();
                    return response.taylorCoefficients(s, degree);
                },
                plant,
                band);
        crossings = new Crossings(plant, curve, pencilOnly, context);
    }

    /** The infinite norm with its reason, the gain of a model without dynamics, or else what the method finds. */
    static Peak peak(PeakGain problem, boolean pencilOnly, SolveContext context, Function<Search, Peak> method) {
        var plant = Plant.of(problem, pencilOnly, context);
        return plant.obstacle()
                .or(() -> constant(plant, problem.band()))
                .orElseGet(() -> method.apply(new Search(plant, problem.band(), pencilOnly, context)));
    }

    /** The norm of a model in which no input reaches an output through the states. */
    static Optional<Peak> constant(Plant plant, Band band) {
        StateSpace model = plant.realization().whole();
        if (!model.b().isZero() && !model.c().isZero()) {
            return Optional.empty();
        }
        double gain = Norms.spectral(model.d().dense());
        return Optional.of(Peak.certified(gain, band.from(), gain));
    }

    Plant plant() {
        return plant;
    }

    /** The best gain at the ends of the band and the dominant resonances, or the best local maximum near them. */
    Sample start(boolean climb) {
        List<Sample> samples = curve.atResonances(RESONANCES);
        samples.addAll(curve.acrossPoles(GRID_POINTS));
        Sample best = samples.get(0).orHigher(samples.get(1));
        for (Sample finalist : finalists(samples)) {
            best = best.orHigher(climb ? curve.climb(finalist) : finalist);
        }
        return referee.confirm(best, climb);
    }

    /** The best sample between the crossings of a level, if it may reach that. Solves one eigenvalue problem. */
    Optional<Sample> near(double level, boolean climb) {
        Sample best = null;
        for (Sample finalist : finalists(curve.between(crossings.at(level)))) {
            Sample top = climb ? curve.climb(finalist) : finalist;
            boolean known =
                    best != null && Math.abs(top.frequency() - best.frequency()) < 1e-3 * curve.reach(top.frequency());
            if (!known && top.gain() + 4 * referee.discrepancy() >= level) {
                Sample confirmed = referee.confirm(top, climb);
                best = best == null ? confirmed : best.orHigher(confirmed);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Raises the best gain until a level just above it has no crossings. */
    Peak raise(boolean climb, double tolerance) {
        Sample best = start(climb);
        for (int step = 0; step < MOST_LEVELS; step++) {
            double level = best.level(tolerance);
            context.progress(() -> "testing the level " + Report.number(level));
            best = level > 0 ? near(level, climb).map(best::orHigher).orElse(best) : best;
            if (best.gain() <= level) {
                return best.asPeak(level, tolerance, context);
            }
        }
        throw new NotConvergedException("The level still rose after " + MOST_LEVELS + " steps.");
    }

    private static List<Sample> finalists(List<Sample> samples) {
        return samples.stream().sorted(Sample.HIGHEST_FIRST).limit(FINALISTS).toList();
    }
}
