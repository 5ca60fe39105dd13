package org.plectic.passivity;

import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.command.Report;
import org.plectic.api.model.StateSpace;
import org.plectic.api.norm.PeakGain;
import org.plectic.api.passivity.PassiveModel;
import org.plectic.api.passivity.PassivityEnforcement;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;

/** The state of one enforcement: the model so far, and its last test. Only C and D change. */
final class Repair {
    /** A repair aims past the limit by this fraction of the worst shortage, so that it ends after a few steps. */
    private static final double OVERSHOOT = 0.01;

    private static final int MOST_SHIFTS = 10;

    final Parts parts;
    final PassivityKind kind;

    /** The worst shortage of the given model. */
    final double worst;

    Scan scan;
    int steps;

    private final StateSpace given;
    private final Eigenvectors vectors;
    private final SolveContext context;

    Repair(PassivityEnforcement problem, Eigenvectors vectors, SolveContext context) {
        given = problem.model();
        kind = problem.kind();
        this.vectors = vectors;
        this.context = context;
        parts = new Parts(given, kind, context);
        if (parts.obstacle.isPresent()) {
            throw new NoSolutionException(
                    "No small change of C and D makes the model passive: " + parts.obstacle.get() + ".");
        }
        scan = new Scan(parts.core, parts, kind, vectors, context);
        worst = scan.worst();
    }

    boolean isDone() {
        return scan.violations.isEmpty();
    }

    /** How far past the limit to aim: beyond the noise, and for a gain well short of 0. */
    double margin() {
        double noise = scan.violations.stream()
                .mapToDouble(violation -> scan.shortage.noise(violation.frequency()))
                .max()
                .orElse(0);
        double depth = scan.worst();
        return Math.max(OVERSHOOT * (kind == PassivityKind.BOUNDED_REAL ? Math.min(1, depth) : depth), noise);
    }

    void step(Mat c, Mat d) {
        StateSpace core = parts.core;
        StateSpace changed =
                StateSpace.of(core.a(), core.b(), c.toMatrix(), d.toMatrix()).withE(core.eOrIdentity());
        scan = new Scan(changed.withTime(core.time()), parts, kind, vectors, context);
        steps++;
        context.progress(() -> "step " + steps + ", shortage " + Report.digits(scan.worst(), 2));
    }

    /** Removes what is left of the shortage at all frequencies alike: by a resistance in series, or by attenuation. */
    void shift() {
        for (int round = 0; round < MOST_SHIFTS && !isDone(); round++) {
            double amount = scan.worst() + margin();
            Mat c = Mat.of(scan.shortage.model.c());
            Mat d = Mat.of(scan.shortage.model.d());
            if (kind == PassivityKind.BOUNDED_REAL) {
                step(c.times(1 / (1 + amount)), d.times(1 / (1 + amount)));
            } else {
                step(c, d.shifted(amount / 2));
            }
        }
    }

    PassiveModel result() {
        if (!isDone()) {
            throw new NotConvergedException("A shortage of " + Report.number(scan.worst()) + " is left.");
        }
        if (steps == 0) {
            return new PassiveModel(given, 0, 0);
        }
        StateSpace passive = scan.shortage.model;
        var before = Realization.of(parts.core);
        var after = Realization.of(passive);
        StateSpace difference = new Realization(
                        before.a(),
                        before.b(),
                        after.c().minus(before.c()),
                        after.d().minus(before.d()))
                .like(passive)
                .withE(passive.eOrIdentity());
        double change = context.solveQuietly(PeakGain.linf(difference).withTolerance(1e-6))
                .value();
        return new PassiveModel(parts.with(passive), change, steps);
    }
}
