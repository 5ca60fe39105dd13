package org.plectic.linalg.poles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plectic.api.matrix.Complex;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.algebra.Mat;

/**
 * Holds the poles of a derived pencil against the model that it came from. How much the derivation has lost cannot be
 * told from its result, so it is measured, on the poles that are nearest to the boundary.
 */
final class SourceCheck {
    /** A pole this many times further from the boundary than any was found to be off needs no check of its own. */
    private static final double BEYOND_DOUBT = 1e3;

    private final EntrywiseTest source;
    private final StabilityBoundary boundary;

    SourceCheck(StateSpace model, StabilityBoundary boundary) {
        this.source = new EntrywiseTest(
                new Pencil(Mat.of(model.a()), model.e().map(Mat::of).orElse(null), null, null));
        this.boundary = boundary;
    }

    /** The same poles, with the sides that the source bears out. */
    List<Pole> revise(List<Pole> poles) {
        var revised = new ArrayList<>(poles);
        List<Integer> nearestFirst = IntStream.range(0, poles.size())
                .filter(k -> poles.get(k).value().im() >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(poles.get(k).margin())))
                .toList();
        boolean anyConfirmed = false;
        double largestError = 0;
        for (int k : nearestFirst) {
            Pole pole = poles.get(k);
            double distance = Math.abs(pole.margin());
            if (anyConfirmed && !pole.side().touchesBoundary() && distance > BEYOND_DOUBT * largestError) {
                continue;
            }
            double error = source.distanceToPole(pole.value());
            boolean confirmed = error < distance / 2 || isConfirmedBeyondFirstOrder(pole.value());
            anyConfirmed |= confirmed;
            largestError = Math.max(largestError, error < distance / 2 ? error : confirmed ? 0 : distance);
            Side side = confirmed ? Side.of(pole.margin()) : source.undecided(pole.value(), boundary);
            revised.set(
                    k,
                    new Pole(
                            pole.value(),
                            pole.margin(),
                            error < distance / 2 ? error : Math.max(pole.radius(), confirmed ? 0 : distance),
                            side));
            if (pole.value().im() > 0) {
                revised.set(k + 1, revised.get(k).conjugate());
            }
        }
        return revised;
    }

    private boolean isConfirmedBeyondFirstOrder(Complex value) {
        return boundary.margin(value) != 0
                && source.keepsOffBoundary(value, boundary)
                && source.confirms(value, boundary);
    }
}
