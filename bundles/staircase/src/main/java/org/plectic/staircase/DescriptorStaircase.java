package org.plectic.staircase;

import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.setBlock;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.transposeTimes;
import static org.plectic.linalg.Dense.zeros;
import static org.plectic.linalg.Norms.frobenius;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.NoSolutionException;
import org.plectic.api.SolveContext;
import org.plectic.api.model.StateSpace;
import org.plectic.linalg.Rq;
import org.plectic.linalg.Svd;

/**
 * Moves the infinite eigenvalues of a model's pencil to its last rows, by orthogonal transformations (Van Dooren, 1979).
 *
 * <p>Each step finds the equations in which E vanishes, and the states that they constrain. At the end the leading block
 * of E is nonsingular; in the trailing block A is upper triangular and E is strictly so.
 */
final class DescriptorStaircase {
    final DMatrixRMaj a;
    final DMatrixRMaj e;
    final DMatrixRMaj b;
    final DMatrixRMaj c;

    /** The order of the leading block. */
    int finite;

    /** The number of steps. */
    int index;

    /** By how much rounding errors have grown in the subspaces that the steps found. */
    double growth = 1;

    private final Ranks ranks;
    private final double normOfA;
    private final double normOfE;

    DescriptorStaircase(StateSpace model, Ranks ranks, SolveContext context) {
        a = model.a().dense();
        e = model.eOrIdentity().dense();
        b = model.b().dense();
        c = model.c().dense();
        this.ranks = ranks;
        finite = model.states();
        normOfA = frobenius(a);
        double[] values = Svd.valuesOf(e);
        normOfE = values[0];
        int nullity = finite - ranks.decide("E", values, normOfE, 1);
        while (nullity > 0) {
            context.checkpoint();
            nullity = step(nullity);
        }
    }

    /** Takes one equation off each of so many chains at infinity, and returns how many chains go on. */
    private int step(int chains) {
        index++;
        int rank = finite - chains;
        DMatrixRMaj active = block(e, 0, finite, 0, finite);
        var left = NullSpace.of(transpose(active), chains);
        var right = NullSpace.of(active, chains);
        transformRows(left.basis());
        setBlock(e, rank, 0, zeros(chains, finite));

        DMatrixRMaj constraints = block(a, rank, finite, 0, finite);
        DMatrixRMaj onNullSpace = times(block(a, 0, finite, 0, finite), columns(right.basis(), rank, finite));
        // Errors in E turn its null spaces by E⁺ times those errors, and A carries that into its corner.
        double turning = right.turning(constraints) + left.turning(transpose(times(left.basis(), onNullSpace)));
        double grown = growth * (1 + (normOfA == 0 ? 0 : turning * normOfE / normOfA));
        double[] values = Svd.valuesOf(constraints);
        if (ranks.decide("A on the algebraic equations, step " + index, values, normOfA, grown) < chains) {
            throw new NoSolutionException(
                    "The pencil sE − A is singular: its determinant is zero for every s, so the model has no"
                            + " transfer function.");
        }
        double[] corner = Svd.valuesOf(rows(onNullSpace, rank, finite));
        int ending = ranks.decide("A on the null space of E, step " + index, corner, normOfA, grown);

        Rq factors = Rq.of(constraints);
        transformColumns(transpose(factors.q()));
        setBlock(a, rank, 0, factors.r());
        growth = grown + growth * Math.sqrt(1.0 / finite) * normOfA / values[chains - 1];
        finite = rank;
        return Math.min(chains - ending, rank);
    }

    private void transformRows(DMatrixRMaj q) {
        for (DMatrixRMaj x : List.of(a, e, b)) {
            setBlock(x, 0, 0, transposeTimes(q, rows(x, 0, finite)));
        }
    }

    private void transformColumns(DMatrixRMaj z) {
        for (DMatrixRMaj x : List.of(a, e, c)) {
            setBlock(x, 0, 0, times(columns(x, 0, finite), z));
        }
    }
}
