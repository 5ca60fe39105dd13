package org.plectic.riccati.subspace;

import java.util.Locale;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;

/** When to stop an iteration that converges quadratically, from the relative changes that its steps make. */
public final class SignConvergence {
    private static final int MOST_STEPS = 70;

    private final SolveContext context;
    private double previous = Double.POSITIVE_INFINITY;
    private int steps;

    public SignConvergence(SolveContext context) {
        this.context = context;
    }

    /** Whether the next step would change only rounding errors. */
    public boolean isReachedAt(double change) {
        context.progress(() -> String.format(Locale.ROOT, "step %d, change %.0e", steps, change));
        if (!Double.isFinite(change) || ++steps > MOST_STEPS) {
            throw new NotConvergedException("The iteration did not converge in " + steps + " steps.");
        }
        boolean reached = change <= 1e-9 || (change < 1e-3 && change >= previous && steps > 8);
        previous = change;
        return reached;
    }
}
