package org.plectic.passivity;

import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.fromRows;
import static org.plectic.linalg.Dense.outerGram;
import static org.plectic.linalg.Dense.plus;
import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.Dense.scaleColumns;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.plectic.api.SolveContext;
import org.plectic.api.passivity.PassivityKind;
import org.plectic.linalg.ComplexDense;
import org.plectic.linalg.ComplexSvd;
import org.plectic.linalg.HermitianEigen;
import org.plectic.linalg.Svd;

/**
 * Linear conditions on the change of C. With the controllability Gramian UΣ²Uᵀ, the change is XΣ⁻¹Uᵀ, and ‖X‖ is the H2
 * norm of the change of the response.
 */
final class Cuts {
    /** States that are reached more weakly than this stay out, since it takes a huge C to use them. */
    private static final double WEAKEST_STATE = 1e-7;

    /** Beyond so many conditions, those that did not bind the last solution are forgotten. */
    private static final int MOST_KEPT = 200;

    /** The condition normal·X ≥ bound, with a unit normal. */
    private record Cut(double[] normal, double bound) {}

    private final Shortage start;
    private final DMatrixRMaj weights;
    private final double margin;
    private List<Cut> cuts = new ArrayList<>();

    /** For the model that the change is added to, a factor of its Gramian, and how far past the limit to aim. */
    Cuts(Shortage start, DMatrixRMaj gramianFactor, double margin) {
        this.start = start;
        this.margin = margin;
        Svd svd = Svd.thin(gramianFactor);
        int rank = svd.rank(WEAKEST_STATE);
        weights = transpose(scaleColumns(columns(svd.u(), 0, rank), reciprocals(Arrays.copyOf(svd.values(), rank))));
    }

    void addFrom(Scan scan) {
        scan.crossings().forEach(crossing -> add(crossing.frequency(), crossing.u(), crossing.v()));
        for (double frequency : scan.peakFrequencies()) {
            addPeak(frequency, scan.shortage.response(frequency));
        }
    }

    /** The C that is nearest to the start and meets all conditions so far. */
    DMatrixRMaj nearestC(SolveContext context) {
        DMatrixRMaj c = start.model.c().dense();
        if (cuts.isEmpty()) {
            return c;
        }
        DMatrixRMaj normals = fromRows(cuts.stream().map(Cut::normal).toArray(double[][]::new));
        double[] multipliers = LeastDistance.multipliers(
                outerGram(normals), cuts.stream().mapToDouble(Cut::bound).toArray(), context::checkpoint);
        if (cuts.size() > MOST_KEPT) {
            cuts = IntStream.range(0, cuts.size())
                    .filter(k -> multipliers[k] > 0)
                    .mapToObj(cuts::get)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        var x = DMatrixRMaj.wrap(c.numRows, weights.numRows, transposeTimes(normals, multipliers));
        return plus(c, times(x, weights));
    }

    /** One condition for each direction in which this response is not passive by the margin. */
    private void addPeak(double frequency, ZMatrixRMaj g) {
        if (start.kind == PassivityKind.BOUNDED_REAL) {
            ComplexSvd svd = ComplexSvd.thin(g);
            IntStream.range(0, svd.values().length)
                    .filter(k -> svd.values()[k] > 1 - margin)
                    .forEach(k -> add(frequency, column(svd.v(), k), column(svd.u(), k)));
        } else {
            HermitianEigen eigen = HermitianEigen.of(ComplexDense.plus(g, ComplexDense.adjoint(g)));
            IntStream.range(0, g.numRows)
                    .filter(k -> eigen.values()[k] < margin)
                    .forEach(k -> add(frequency, column(eigen.vectors(), k), column(eigen.vectors(), k)));
        }
    }

    /** Re vᴴGu ≤ 1 − margin for the gain, or 2 Re uᴴGu ≥ margin, with unit vectors. */
    private void add(double frequency, ZMatrixRMaj u, ZMatrixRMaj v) {
        if (Double.isInfinite(frequency)) {
            return;
        }
        boolean bounded = start.kind == PassivityKind.BOUNDED_REAL;
        double now = ComplexDense.adjointTimes(v, ComplexDense.times(start.response(frequency), u))
                .getReal(0, 0);
        ZMatrixRMaj state = ComplexDense.times(weights, ComplexDense.times(start.states(frequency), u));
        DMatrixRMaj gradient = ComplexDense.realPart(ComplexDense.timesAdjoint(v, state));
        double size = frobenius(gradient);
        if (size > 0) {
            double bound = bounded ? now - 1 + margin : margin / 2 - now;
            cuts.add(new Cut(scaled((bounded ? -1 : 1) / size, gradient).data, bound / size));
        }
    }

    private static ZMatrixRMaj column(ZMatrixRMaj x, int j) {
        return ComplexDense.block(x, 0, x.numRows, j, j + 1);
    }
}
