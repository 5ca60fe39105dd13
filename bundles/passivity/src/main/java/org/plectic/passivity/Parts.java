package org.plectic.passivity;

import java.util.List;
import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.ScaledModel;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.command.Report;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.staircase.MinimalModel;
import org.plectic.api.staircase.MinimalRealization;
import org.plectic.api.staircase.PolynomialParts;
import org.plectic.api.staircase.PolynomialSplit;
import org.plectic.api.staircase.StabilityParts;
import org.plectic.api.staircase.StabilitySplit;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.poles.Dynamics;
import org.plectic.linalg.poles.Pole;
import org.plectic.linalg.poles.PoleAnalysis;
import org.plectic.linalg.poles.Side;

/**
 * A model as the sum of a part that decides the bands and a lossless one, which adds nothing to G + Gᴴ. A positive-real
 * model may have such a part: simple poles on the boundary or at infinity, with positive semidefinite residues.
 */
final class Parts {
    /** A model that was transformed on the way carries so many more rounding errors. */
    private static final double ERRORS_OF_A_SPLIT = 100;

    /** The part that decides the bands, scaled. It is stable and its E is nonsingular, unless there is an obstacle. */
    final StateSpace core;

    final List<Complex> poles;

    /** A pole whose side the data cannot tell, unless another is unstable. It is taken to lie on the boundary. */
    final Optional<Complex> undecided;

    /** What rules out passivity, whatever the bands are. */
    final Optional<String> obstacle;

    /** The errors in the core, in units of rounding. */
    final double errors;

    /** Whether the core's response tends to its D. */
    final boolean hasLimit;

    private final StateSpace unscaled;
    private final double[] units;
    private final Optional<StateSpace> lossless;

    Parts(StateSpace given, PassivityKind kind, SolveContext context) {
        PolynomialParts split = context.solve(PolynomialSplit.of(given));
        StateSpace proper = split.proper();
        // Inverting E can cost a stiff model many digits, so that is done only to take poles away.
        StateSpace finite = split.index() == 0 ? given : split.finitePart();
        PoleAnalysis analysis = Dynamics.ofPart(finite, given).poles();
        if (!analysis.isStable()) {
            MinimalModel minimal = withoutHiddenModes(proper, context);
            if (!minimal.hidden().isEmpty()) {
                proper = minimal.model();
                finite = proper;
                analysis = Dynamics.ofPart(proper, given).poles();
            }
        }
        poles = analysis.values();
        undecided = analysis.culprit(pole -> pole.side() != Side.ON_BOUNDARY)
                .filter(pole -> pole.side() == Side.UNDECIDED)
                .map(Pole::value);
        Optional<String> found = obstacleOf(analysis, split, kind);
        StateSpace rest = finite;
        Optional<StateSpace> storing = split.isProper() ? Optional.empty() : Optional.of(split.polynomial());
        if (found.isEmpty() && !analysis.isStable()) {
            StabilityParts parts = context.solve(StabilitySplit.of(proper));
            double speed = context.solve(StateScaling.of(proper)).model().a().norm();
            var residues = new Residues(parts.rest(), speed);
            found = residues.fault();
            rest = parts.stable().withD(residues.withConstant(proper.d()));
            StateSpace onBoundary = parts.rest()
                    .withD(Mat.of(proper.d()).minus(Mat.of(rest.d())).toMatrix());
            storing = Optional.of(storing.map(onBoundary::plus).orElse(onBoundary));
        }
        obstacle = found;
        lossless = storing;
        unscaled = found.isEmpty() ? rest : split.withProperPart(finite);
        hasLimit = found.isEmpty() || split.isProper();
        errors = unscaled.equals(given) ? 1 : ERRORS_OF_A_SPLIT;
        ScaledModel scaled = context.solve(StateScaling.of(unscaled));
        core = scaled.model();
        units = scaled.right();
    }

    /** The whole model with another C and D in its core, in the given model's coordinates if it was not split. */
    StateSpace with(StateSpace newCore) {
        Matrix c = Mat.of(newCore.c()).scaleColumns(Dense.reciprocals(units)).toMatrix();
        StateSpace changed = StateSpace.of(unscaled.a(), unscaled.b(), c, newCore.d())
                .withE(unscaled.eOrIdentity())
                .withTime(unscaled.time())
                .withNames(unscaled.names());
        return lossless.map(changed::plus).orElse(changed);
    }

    private static MinimalModel withoutHiddenModes(StateSpace model, SolveContext context) {
        MinimalModel minimal = context.solveQuietly(MinimalRealization.ofUnstableModes(model));
        minimal.hidden().stream()
                .findFirst()
                .ifPresent(mode -> context.warn("The mode " + Report.number(mode)
                        + " is not stable. It cannot be reached or seen, so it does not count for passivity."));
        return minimal;
    }

    private static Optional<String> obstacleOf(PoleAnalysis poles, PolynomialParts split, PassivityKind kind) {
        Optional<Pole> unstable = poles.culprit(pole -> pole.side() == Side.UNSTABLE);
        if (unstable.isPresent()) {
            return Optional.of("the pole " + Report.number(unstable.get().value()) + " is unstable");
        }
        if (!split.isProper() && split.proper().isDiscrete()) {
            return Optional.of("the model is not causal");
        }
        if (kind == PassivityKind.BOUNDED_REAL) {
            return split.isProper()
                    ? poles.culprit()
                            .map(pole -> "the pole " + Report.number(pole.value()) + " lies on the stability boundary"
                                    + (pole.side() == Side.UNDECIDED ? ", as far as the data can tell" : ""))
                    : Optional.of("the model is improper: its gain grows without bound");
        }
        if (split.degree() > 1) {
            return Optional.of("the response grows like s^" + split.degree());
        }
        return split.coefficients().stream()
                .filter(slope -> !Residues.isSemidefinite(Mat.of(slope), slope.norm()))
                .findFirst()
                .map(slope -> "the coefficient of s is not symmetric and positive semidefinite");
    }
}
