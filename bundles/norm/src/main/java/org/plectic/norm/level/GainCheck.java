package org.plectic.norm;

import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;

/** Confirms a gain from a reduced form on the model's own entries, and estimates what rounding them does to it. */
final class Referee {
    /** A peak that is misplaced by a share of its width loses the square of that share. */
    private static final double WORTH_A_CLIMB = 1e-8;

    /** A split that changes the gain by this share, and by far more than the noise, has lost part of the model. */
    private static final double GROSS = 1e-2;

    private static final double FAR_ABOVE_NOISE = 1e5;

    private final Plant plant;
    private final Band band;
    private final DirectResponse ofRealization;
    private final DirectResponse ofSource;

    /** Beyond the poles, a descriptor model of a higher index magnifies its own rounding, and its split is the truth. */
    private final double sourceUpTo;

    private double discrepancy;

    Referee(Plant plant, Band band, DirectResponse ofRealization, SolveContext context) {
        this.plant = plant;
        this.band = band;
        this.ofRealization = ofRealization;
        StateSpace source = plant.source();
        ofSource = source.isDescriptor() ? new DirectResponse(Realization.scaled(source, context)) : ofRealization;
        double fastest = plant.modes().stream()
                .mapToDouble(mode -> mode.pole().abs())
                .max()
                .orElse(0);
        sourceUpTo = source.isDiscrete() ? Double.POSITIVE_INFINITY : 4 * fastest;
    }

    /** The largest error of the reduced form that has been seen. */
    double discrepancy() {
        return discrepancy;
    }

    /** The true gain at a sample's frequency, or at the local maximum beside it. */
    Sample confirm(Sample rough, boolean climb) {
        if (Double.isInfinite(rough.frequency())) {
            return rough;
        }
        DirectResponse response = rough.frequency() <= sourceUpTo ? ofSource : ofRealization;
        var curve = new GainCurve(response, plant, band);
        Sample exact = curve.at(rough.frequency());
        double difference = Math.abs(exact.gain() - rough.gain());
        String place = Report.number(rough.frequency()) + " rad/s";
        if (!Double.isFinite(difference)) {
            throw new NotConvergedException("The gain at " + place + " is too large to compute.");
        }
        discrepancy = Math.max(discrepancy, difference);
        if (climb && difference > WORTH_A_CLIMB * exact.gain()) {
            exact = curve.climb(exact);
        }
        double noise = response.noise(plant.source().time().point(exact.frequency()));
        if (plant.source().isDescriptor() && difference > GROSS * exact.gain() + FAR_ABOVE_NOISE * noise) {
            throw new NotConvergedException("Splitting off the infinite poles changed the gain at " + place
                    + "; another --set rank-tolerance may help.");
        }
        return new Sample(exact.frequency(), exact.gain(), noise);
    }
}
