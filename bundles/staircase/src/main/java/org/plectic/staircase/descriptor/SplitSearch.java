package org.plectic.staircase.descriptor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.ScaledModel;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.ZeroModel;

/** Tries the ways to split a descriptor model, from the one that changes least, until one is beyond doubt. */
public final class SplitSearch {
    /** A way to separate the finite eigenvalues from the infinite ones. */
    private interface Separation {
        SeparatedPencil of(Descriptor model, Ranks ranks, SolveContext context);
    }

    private record Attempt(Decoupling parts, Ranks ranks, boolean keepsResponse) {
        boolean isBeyondDoubt() {
            return keepsResponse && !ranks.wasCloseSince(0);
        }
    }

    private final StateSpace given;
    private final ScaledModel units;
    private final Descriptor scaled;
    private final SolveContext context;

    /** For a model, and the same after scaling. */
    public SplitSearch(StateSpace given, ScaledModel units, SolveContext context) {
        this.given = given;
        this.units = units;
        this.scaled = Descriptor.of(units.model());
        this.context = context;
    }

    /** The parts. A tolerance other than 0 is relative to the norms of the whole pencil, and so overrides its structure. */
    public PolynomialParts parts(double tolerance) {
        if (tolerance > 0) {
            return partsOf(split(scaled, SeparatedPencil::asAWhole, tolerance));
        }
        var ranks = new Ranks(0, scaled.order());
        Optional<SemiExplicit> plain = SemiExplicit.of(scaled, ranks);
        return plain.filter(SemiExplicit::hasSmallGrowth)
                .map(form -> partsOf(form, ranks))
                .orElseGet(() -> partsOf(byStaircases(plain, ranks)));
    }

    /** Back in the given units, since those that suit a ladder's pencil do not suit E⁻¹A. */
    private PolynomialParts partsOf(SemiExplicit form, Ranks ranks) {
        Descriptor finite = form.eliminated(ranks);
        double[] left = inverses(units.left(), form.equations(), form.finite());
        double[] right = inverses(units.right(), form.states(), form.finite());
        StateSpace proper = finite.dividedByE().withStatesScaled(right).like(given);
        return new PolynomialParts(
                proper,
                form.index() == 0
                        ? given
                        : finite.withEquations(x -> x.scaleRows(left))
                                .withStates(x -> x.scaleColumns(right))
                                .like(given),
                List.of(),
                ZeroModel.like(given),
                form.index(),
                ranks.report(context));
    }

    private static double[] inverses(double[] factors, int[] order, int count) {
        return Arrays.stream(order, 0, count).mapToDouble(i -> 1 / factors[i]).toArray();
    }

    private PolynomialParts partsOf(Attempt best) {
        Decoupling parts = best.parts();
        StateSpace polynomial = PolynomialRealization.of(parts.coefficients(), given, best.ranks(), parts.growth());
        if (!best.keepsResponse()) {
            context.warn(
                    "Without its algebraic equations the model has another response, by more than rounding explains."
                            + " Its pencil is close to one of another structure; see the option rank-tolerance.");
        }
        return new PolynomialParts(
                parts.finite().dividedByE().like(given),
                parts.index() == 0 ? given : parts.finite().like(given),
                parts.coefficients().stream().map(Mat::toMatrix).toList(),
                polynomial,
                parts.index(),
                best.ranks().report(context));
    }

    private Attempt byStaircases(Optional<SemiExplicit> plain, Ranks ranks) {
        Attempt first = split(scaled, SeparatedPencil::blockByBlock, 0);
        if (first.isBeyondDoubt()) {
            return first;
        }
        // Then other units, a tolerance that makes no allowance for magnified errors, and elimination at any growth.
        Descriptor byE = EquilibratedE.of(scaled);
        Optional<Attempt> second = retry(byE, 0);
        return second.filter(Attempt::isBeyondDoubt)
                .or(() -> Optional.of(first).filter(Attempt::keepsResponse))
                .or(() -> second)
                .or(() -> retry(scaled, 0))
                .or(() -> retry(scaled, ranks.tolerance(1)))
                .or(() -> retry(byE, ranks.tolerance(1)))
                .or(() -> plain.map(
                                form -> checked(scaled, new Decoupling(form.eliminated(ranks), List.of(), 1, 1), ranks))
                        .filter(Attempt::keepsResponse))
                .orElse(first);
    }

    /** Empty unless the response is kept. A pencil that was regular at first is not singular because it looks so now. */
    private Optional<Attempt> retry(Descriptor model, double tolerance) {
        try {
            return Optional.of(split(model, SeparatedPencil::asAWhole, tolerance))
                    .filter(Attempt::keepsResponse);
        } catch (NoSolutionException | NotConvergedException singular) {
            return Optional.empty();
        }
    }

    private Attempt split(Descriptor model, Separation separation, double tolerance) {
        var ranks = new Ranks(tolerance, model.order());
        return checked(model, Decoupling.of(separation.of(model, ranks, context), ranks), ranks);
    }

    private static Attempt checked(Descriptor model, Decoupling parts, Ranks ranks) {
        return new Attempt(parts, ranks, parts.index() == 0 || SplitCheck.passes(model, parts, ranks));
    }
}
