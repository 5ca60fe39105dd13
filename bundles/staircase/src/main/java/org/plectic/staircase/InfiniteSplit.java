package org.plectic.staircase;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Dense.EPSILON;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.osgi.service.component.annotations.Component;
import org.plectic.api.Fit;
import org.plectic.api.NoSolutionException;
import org.plectic.api.NotConvergedException;
import org.plectic.api.Option;
import org.plectic.api.Published;
import org.plectic.api.SolveContext;
import org.plectic.api.Solver;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.api.staircase.RankDecision;
import org.plectic.linalg.Lu;
import org.plectic.linalg.Triangular;

/**
 * Separates the infinite eigenvalues by a staircase form, and decouples them from the finite ones.
 *
 * <p>With the pencil [sE₁ − A₁, sE₁₂ − A₁₂; 0, sN − A₂], the coupling vanishes under [I Y; 0 I] on the left and
 * [I X; 0 I] on the right if E₁X + YN = −E₁₂ and A₁X + YA₂ = −A₁₂. Since N is nilpotent, a fixed-point iteration solves
 * these exactly in as many steps as the index.
 */
@Component
@Published(
        id = "staircase.polynomial-split",
        solves = PolynomialSplit.class,
        summary = "Splits a descriptor model of any index into a standard model and a polynomial.",
        reference = "Van Dooren, 1979",
        cost = "O(n³) for each step of the index",
        limits = "A pole that is faster than the typical one by 14 decades counts as infinite.")
public final class InfiniteSplit implements Solver<PolynomialSplit, PolynomialParts> {
    private static final double AGREEMENT = 1e-7;

    private record Attempt(PolynomialParts parts, Ranks ranks, boolean keepsResponse) {
        boolean isBeyondDoubt() {
            return keepsResponse && ranks.decisions().stream().noneMatch(RankDecision::close);
        }
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Ranks.TOLERANCE);
    }

    @Override
    public Fit fit(PolynomialSplit problem) {
        return problem.model().isDescriptor() ? Costs.dense(problem.model().states(), 60) : Fit.at(0);
    }

    @Override
    public PolynomialParts solve(PolynomialSplit problem, SolveContext context) {
        StateSpace model = problem.model();
        double tolerance = Ranks.chosen(problem.tolerance(), context);
        StateSpace scaled =
                model.isDescriptor() ? context.solve(StateScaling.of(model)).model() : model;
        if (!scaled.isDescriptor()) {
            return new PolynomialParts(scaled, scaled, List.of(), Polynomials.zero(model), 0, List.of());
        }
        Attempt first = split(scaled, tolerance, context);
        Attempt best = tolerance > 0 || first.isBeyondDoubt() ? first : bestOf(first, scaled, context);
        best.ranks().report(context);
        if (!best.keepsResponse()) {
            context.warn(
                    "Without its algebraic equations the model has another response, by more than rounding explains."
                            + " Its pencil is close to one of another structure; see the option rank-tolerance.");
        }
        return best.parts();
    }

    /** Tries other units, and then a tolerance that makes no allowance for magnified errors. */
    private static Attempt bestOf(Attempt first, StateSpace scaled, SolveContext context) {
        StateSpace byMass = MassUnits.of(scaled);
        Optional<Attempt> second = attempt(byMass, 0, context);
        double strict = first.ranks().tolerance(1);
        return second.filter(Attempt::isBeyondDoubt)
                .or(() -> Stream.concat(Stream.of(first), second.stream())
                        .filter(Attempt::keepsResponse)
                        .findFirst())
                .or(() -> attempt(scaled, strict, context).filter(Attempt::keepsResponse))
                .or(() -> attempt(byMass, strict, context).filter(Attempt::keepsResponse))
                .orElse(first);
    }

    /** A pencil that was regular in the first attempt is not singular because it looks so in other units. */
    private static Optional<Attempt> attempt(StateSpace model, double tolerance, SolveContext context) {
        try {
            return Optional.of(split(model, tolerance, context));
        } catch (NoSolutionException | NotConvergedException singular) {
            return Optional.empty();
        }
    }

    private static Attempt split(StateSpace model, double tolerance, SolveContext context) {
        var ranks = new Ranks(tolerance, model.states());
        var form = new DescriptorStaircase(model, ranks, context);
        int k = form.finite;
        int n = model.states();
        DMatrixRMaj a1 = block(form.a, 0, k, 0, k);
        DMatrixRMaj e1 = block(form.e, 0, k, 0, k);
        Lu mass = Lu.of(e1);
        var a2 = Triangular.upper(block(form.a, k, n, k, n));
        DMatrixRMaj nilpotent = a2.solve(block(form.e, k, n, k, n));
        DMatrixRMaj x = zeros(k, n - k);
        DMatrixRMaj coupling = block(form.a, 0, k, k, n);
        for (int step = 0; step < form.index; step++) {
            x = mass.solve(minus(times(coupling, nilpotent), block(form.e, 0, k, k, n)));
            coupling = plus(block(form.a, 0, k, k, n), times(a1, x));
        }
        DMatrixRMaj b2 = a2.solve(rows(form.b, k, n));
        DMatrixRMaj b1 = minus(rows(form.b, 0, k), times(coupling, b2));
        DMatrixRMaj c1 = columns(form.c, 0, k);
        DMatrixRMaj c2 = plus(columns(form.c, k, n), times(c1, x));

        var expansion = new Expansion(form, new Realization(nilpotent, b2, c2), x, ranks.tolerance(form.growth));
        DMatrixRMaj d = expansion.constantPlus(model.d().dense());
        List<DMatrixRMaj> coefficients = expansion.coefficients();
        double speed = Math.exp((Lu.of(a1).logAbsDeterminant() - mass.logAbsDeterminant()) / k);
        if (form.index > 0) {
            double rounding = ranks.tolerance(1);
            a1 = frobenius(a1) <= rounding * frobenius(form.a) ? zeros(k, k) : a1;
            b1 = withoutNoise(b1, form.b, rounding);
            c1 = transpose(withoutNoise(transpose(c1), transpose(form.c), rounding));
        }
        var parts = new PolynomialParts(
                model.withRealization(mass.solve(a1), mass.solve(b1), c1, d),
                model.withRealization(a1, b1, c1, d).withE(Matrix.of(e1)),
                coefficients.stream().map(Matrix::of).toList(),
                Polynomials.realize(coefficients, model, ranks, form.growth),
                form.index,
                ranks.decisions());
        return new Attempt(parts, ranks, form.index == 0 || agree(model, parts, speed));
    }

    /** Tests the parts at the typical speed of the poles, or of the pencil if that says nothing. */
    private static boolean agree(StateSpace model, PolynomialParts parts, double speedOfPoles) {
        double ofPencil = model.a().norm() / model.eOrIdentity().norm();
        double speed = speedOfPoles > EPSILON * ofPencil ? speedOfPoles : ofPencil;
        return !(speed > 0 && Double.isFinite(speed))
                || ResponseGuard.agreeAt(model, parts.withProperPart(parts.finitePart()), speed, AGREEMENT);
    }

    /** Clears each column that is only rounding beside the column it came from; a later scaling would magnify it. */
    private static DMatrixRMaj withoutNoise(DMatrixRMaj part, DMatrixRMaj whole, double rounding) {
        double[] sizes = Sizes.ofColumns(part);
        double[] given = Sizes.ofColumns(whole);
        var keep = new double[sizes.length];
        Arrays.setAll(keep, j -> sizes[j] > rounding * given[j] ? 1 : 0);
        return scaleColumns(part, keep);
    }
}
