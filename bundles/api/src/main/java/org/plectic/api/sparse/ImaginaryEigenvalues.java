package org.plectic.api.sparse;

import java.util.stream.Stream;
import org.plectic.api.Check;
import org.plectic.api.Problem;
import org.plectic.api.norm.Band;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.riccati.RiccatiEquation;

/**
 * The eigenvalues of a real even pencil on the imaginary axis, without the others. They decide whether a gain reaches a
 * level, whether a model is passive, and whether an optimal control problem has a stabilizing solution.
 */
public final class ImaginaryEigenvalues implements Problem<AxisSweep> {
    private final EvenPencil pencil;
    private final Band band;

    private ImaginaryEigenvalues(EvenPencil pencil, Band band) {
        this.pencil = pencil;
        this.band = band;
    }

    /** Those on the whole axis. */
    public static ImaginaryEigenvalues of(EvenPencil pencil) {
        return new ImaginaryEigenvalues(pencil, Band.ALL);
    }

    /** Those of the optimal control problem behind a continuous Riccati equation. With one, no solution stabilizes. */
    public static ImaginaryEigenvalues of(RiccatiEquation equation) {
        return of(ControlPencil.of(equation));
    }

    /** The iω with ω in this band only. A pencil of an index above 1 may need a band that ends. */
    public ImaginaryEigenvalues withBand(Band newBand) {
        return new ImaginaryEigenvalues(pencil, newBand);
    }

    /** The pencil. */
    public EvenPencil pencil() {
        return pencil;
    }

    /** The frequencies that count. */
    public Band band() {
        return band;
    }

    @Override
    public String title() {
        return "imaginary eigenvalues of an even pencil";
    }

    @Override
    public Check check(AxisSweep sweep) {
        return Check.that(
                Stream.concat(sweep.frequencies().stream(), sweep.doubtful().stream())
                        .allMatch(band::contains),
                "a frequency lies outside the band");
    }
}
