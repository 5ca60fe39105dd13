package org.plectic.norm.level;

import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.Band;
import org.plectic.norm.gain.DirectResponse;
import org.plectic.norm.gain.GainCurve;
import org.plectic.norm.gain.Sample;
import org.plectic.norm.model.PreparedModel;
import org.plectic.norm.model.SplitModel;

/** Confirms a gain from a reduced form on the model's own entries, and estimates what rounding them does to it. */
final class GainCheck {
    /** A peak that is misplaced by a share of its width loses the square of that share. */
    private static final double WORTH_A_CLIMB = 1e-8;

    /** A split that changes the gain by this share, and by far more than the noise, has lost part of the model. */
    private static final double GROSS = 1e-2;

    private static final double FAR_ABOVE_NOISE = 1e5;

    private final PreparedModel prepared;
    private final Band band;
    private final DirectResponse ofParts;
    private final DirectResponse ofSource;

    /** Beyond the poles, a descriptor model of a higher index magnifies its own rounding, and its split is the truth. */
    private final double sourceUpTo;

    private double discrepancy;

    GainCheck(PreparedModel prepared, Band band, DirectResponse ofParts, SolveContext context) {
        this.prepared = prepared;
        this.band = band;
        this.ofParts = ofParts;
        StateSpace source = prepared.source();
        ofSource = source.isDescriptor() ? new DirectResponse(SplitModel.scaled(source, context)) : ofParts;
        sourceUpTo = 4 * prepared.highestResonance();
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
        DirectResponse response = rough.frequency() <= sourceUpTo ? ofSource : ofParts;
        var curve = new GainCurve(response, prepared, band);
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
        double noise = response.noise(prepared.source().time().point(exact.frequency()));
        if (prepared.source().isDescriptor() && difference > GROSS * exact.gain() + FAR_ABOVE_NOISE * noise) {
            throw new NotConvergedException("Splitting off the infinite poles changed the gain at " + place
                    + "; another --set rank-tolerance may help.");
        }
        return new Sample(exact.frequency(), exact.gain(), noise);
    }
}
