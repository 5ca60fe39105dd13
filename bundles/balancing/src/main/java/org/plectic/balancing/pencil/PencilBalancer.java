package org.plectic.balancing.pencil;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.ValueType;
import org.plectic.api.pencil.EvenPencil;
import org.plectic.api.pencil.PencilBalancing;
import org.plectic.api.pencil.PencilScaling;

/**
 * Isolates eigenvalues of a structured pencil by a permutation, and scales the rest by powers of two.
 *
 * <p>Plain logarithmic scaling gives a tiny entry as much say as a large one, and can then do great harm. So entries below
 * a threshold are left out. The default, {@link AutomaticScaling}, checks what it gains.
 */
@Component
@Published(
        id = "balancing.pencil",
        solves = PencilBalancing.class,
        summary = "Symplectic permutation and exact scaling of a real or complex skew-Hamiltonian/Hamiltonian or even"
                + " pencil.",
        reference = "Sima, 2016",
        cost = "O(n²) a step",
        limits = "Only the default strategy is sure not to raise the norms.")
public final class PencilBalancer implements Solver<PencilBalancing, PencilScaling> {
    private static final Option<Strategy> STRATEGY = Option.of(
            "strategy",
            ValueType.choice(Strategy.class),
            Strategy.AUTOMATIC,
            "How to choose the threshold below which entries have no say in the scaling.");
    private static final Option<Double> THRESHOLD = Option.of(
            "threshold",
            ValueType.nonNegative(),
            0.0,
            "For the strategy 'threshold': the fraction of the larger 1-norm up to which an entry is negligible.");
    private static final Option<Double> SPREAD = Option.of(
            "spread",
            ValueType.positive(),
            1e8,
            "For the guarded and bounded strategies: the limit on the ratio of two scaling factors.");
    private static final Option<Boolean> PERMUTE =
            Option.of("permute", ValueType.bool(), true, "Whether to isolate eigenvalues by a permutation first.");

    @Override
    public Fit fit(PencilBalancing problem) {
        double entries = (double) problem.pencil().order() * problem.pencil().order();
        return Fit.at(500 * entries).needing(10 * entries);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STRATEGY, THRESHOLD, SPREAD, PERMUTE);
    }

    @Override
    public PencilScaling solve(PencilBalancing problem, SolveContext context) {
        EvenPencil pencil = problem.pencil();
        Isolation isolation = problem.allowsPermutation() && context.option(PERMUTE)
                ? Isolation.of(pencil)
                : Isolation.none(pencil.order());
        int[] remaining = isolation.remaining();
        int[] exponents = new ScalingSearch(Magnitudes.of(pencil.n(), remaining), Magnitudes.of(pencil.m(), remaining))
                .exponents(context.option(STRATEGY), context.option(THRESHOLD), context.option(SPREAD));
        return isolation.scaledBy(exponents);
    }
}
