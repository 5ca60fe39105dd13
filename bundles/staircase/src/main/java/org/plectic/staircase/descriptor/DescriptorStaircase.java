package org.plectic.staircase.descriptor;

import static org.plectic.linalg.algebra.Mats.zeros;

import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.linalg.Rq;
import org.plectic.linalg.algebra.Mat;
import org.plectic.staircase.common.NullSpace;
import org.plectic.staircase.common.Ranks;

/**
 * Moves the infinite eigenvalues of one diagonal block of a model's pencil to the block's last rows, by orthogonal
 * transformations (Van Dooren, 1979).
 *
 * <p>Each step finds the equations in which E vanishes, and the states that they constrain. At the end the leading block
 * of E is nonsingular; in the trailing block A is upper triangular and E is strictly so.
 */
final class DescriptorStaircase {
    Descriptor model;

    /** The row after the leading block. */
    int to;

    /** The number of steps. */
    int index;

    /** By how much rounding errors have grown in the subspaces that the steps found. */
    double growth = 1;

    private final int from;
    private final Ranks ranks;
    private final double normOfA;
    private final double normOfE;

    DescriptorStaircase(Descriptor given, int from, int end, Ranks ranks, SolveContext context) {
        this.from = from;
        this.ranks = ranks;
        model = given;
        to = end;
        normOfA = leading(model.a()).norm();
        double[] values = leading(model.e()).singularValues();
        normOfE = values[0];
        int nullity = to - from - ranks.decide("E", values, normOfE, 1);
        while (nullity > 0) {
            context.checkpoint();
            nullity = step(nullity);
        }
        // A later scaling would magnify what is only rounding.
        if (index > 0 && leading(model.a()).norm() <= ranks.tolerance(1) * normOfA) {
            model = model.withPencil(model.e(), model.a().with(from, from, zeros(to - from, to - from)));
        }
    }

    /** Takes one equation off each of so many chains at infinity, and returns how many chains go on. */
    private int step(int chains) {
        index++;
        int order = to - from;
        int rank = order - chains;
        var left = NullSpace.of(leading(model.e()).t(), chains);
        var right = NullSpace.of(leading(model.e()), chains);
        model = model.withEquations(x -> x.with(from, 0, left.basis().t().times(x.rows(from, to))));

        Mat constraints = leading(model.a()).rows(rank, order);
        Mat onNullSpace = leading(model.a()).times(right.basis().columns(rank, order));
        // Errors in E turn its null spaces by E⁺ times those errors, and A carries that into its corner.
        double turning = right.turning(constraints)
                + left.turning(left.basis().times(onNullSpace).t());
        double grown = growth * (1 + (normOfA == 0 ? 0 : turning * normOfE / normOfA));
        double[] values = constraints.singularValues();
        if (ranks.decide("A on the algebraic equations, step " + index, values, normOfA, grown) < chains) {
            throw new NoSolutionException(
                    "The pencil sE − A is singular: its determinant is zero for every s, so the model has no"
                            + " transfer function.");
        }
        double[] corner = onNullSpace.rows(rank, order).singularValues();
        int ending = ranks.decide("A on the null space of E, step " + index, corner, normOfA, grown);

        Rq factors = Rq.of(constraints.toReal());
        Mat z = Mat.of(factors.q()).t();
        model = model.withStates(x -> x.with(0, from, x.columns(from, to).times(z)));
        model = model.withPencil(
                model.e().with(from + rank, from, zeros(chains, order)),
                model.a().with(from + rank, from, Mat.of(factors.r())));
        growth = grown + growth * Math.sqrt(1.0 / order) * normOfA / values[chains - 1];
        to -= chains;
        return Math.min(chains - ending, rank);
    }

    private Mat leading(Mat x) {
        return x.block(from, to, from, to);
    }
}
