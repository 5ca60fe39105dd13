package org.plectic.passivity;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.plectic.api.SolveContext;
import org.plectic.api.balancing.StateScaling;
import org.plectic.api.model.StateSpace;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.api.passivity.Violation;
import org.plectic.api.pencil.Eigenvectors;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Realization;
import org.plectic.linalg.algebra.Rounding;

/** One test of a scaled model along the whole axis. */
final class Scan {
    /** Ports whose sizes differ by more are brought to one size, lest the large one's rounding hide the small one. */
    private static final double WIDEST_SPREAD = 1e3;

    final Shortage shortage;
    final List<Violation> violations;

    private final Bands bands;
    private final Optional<CrossingPencil> pencil;

    /** The factor on each port: the sign of G + Gᴴ is that of T(G + Gᴴ)T. */
    private final double[] ports;

    Scan(StateSpace model, Parts parts, PassivityKind kind, Eigenvectors vectors, SolveContext context) {
        shortage = new Shortage(model, kind, parts.errors);
        ports = kind == PassivityKind.POSITIVE_REAL ? portFactors(model) : new double[0];
        Shortage even =
                ports.length == 0 ? shortage : new Shortage(withPortsScaled(model, context), kind, parts.errors);
        pencil = model.states() == 0
                ? Optional.empty()
                : Optional.of(new CrossingPencil(even.model, kind, vectors, context));
        bands = new Bands(even, parts, pencil.map(CrossingPencil::frequencies).orElse(new double[0]), context);
        violations = bands.violations().stream().map(this::inGivenUnits).toList();
    }

    /** The largest shortage; 0 for a passive model. */
    double worst() {
        return violations.stream().mapToDouble(Violation::amount).max().orElse(0);
    }

    double[] peakFrequencies() {
        return bands.peakFrequencies();
    }

    Optional<String> doubt() {
        return bands.doubt();
    }

    List<CrossingPencil.Crossing> crossings() {
        return pencil.map(CrossingPencil::crossings).orElse(List.of()).stream()
                .map(this::inGivenUnits)
                .toList();
    }

    private CrossingPencil.Crossing inGivenUnits(CrossingPencil.Crossing crossing) {
        if (ports.length == 0) {
            return crossing;
        }
        Mat u = crossing.u().scaleRows(ports).normalizeColumns();
        return new CrossingPencil.Crossing(crossing.frequency(), u, u);
    }

    private Violation inGivenUnits(Violation found) {
        if (ports.length == 0) {
            return found;
        }
        double largest = Arrays.stream(ports).max().orElseThrow();
        double atLeast = found.amount() / largest / largest;
        return new Violation(found.band(), found.frequency(), Math.max(atLeast, shortage.at(found.frequency())));
    }

    private StateSpace withPortsScaled(StateSpace model, SolveContext context) {
        StateSpace changed = Realization.of(model)
                .withSignalsScaled(ports, ports)
                .like(model)
                .withE(model.eOrIdentity());
        return context.solve(StateScaling.of(changed)).model();
    }

    /** Powers of two, or none if the ports are alike. */
    private static double[] portFactors(StateSpace model) {
        double[] b = Mat.of(model.b()).columnLengths();
        double[] c = Mat.of(model.c()).t().columnLengths();
        double speed = Rounding.powerOfTwoBelow(model.a().maxAbs());
        var sizes = new double[model.inputs()];
        Arrays.setAll(sizes, i -> b[i] * c[i] / speed + Math.abs(model.d().get(i, i)));
        DoubleSummaryStatistics range =
                Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
        if (range.getMax() <= WIDEST_SPREAD * range.getMin()) {
            return new double[0];
        }
        return Arrays.stream(sizes)
                .map(size -> Rounding.powerOfTwoBelow(Math.sqrt(range.getMax() / size)))
                .toArray();
    }
}
