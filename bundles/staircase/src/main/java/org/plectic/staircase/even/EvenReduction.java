package org.plectic.staircase.even;

import static org.plectic.linalg.Dense.reciprocals;
import static org.plectic.linalg.algebra.Mats.eye;
import static org.plectic.linalg.algebra.Mats.zeros;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.plectic.api.SolveContext;
import org.plectic.api.matrix.Complex;
import org.plectic.api.staircase.StaircaseForm;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.SvdFactors;
import org.plectic.staircase.common.NullSpace;
import org.plectic.staircase.common.Ranks;
import org.plectic.staircase.common.Sizes;

/**
 * Algorithm 1 of Byers, Mehrmann and Xu (2005), for each structure of a {@link StructuredPencil}.
 *
 * <p>A step works on the central subpencil. It compresses N to Δ ⊕ 0, and M on N's null space to Σ ⊕ 0. The rows in which
 * both vanish are constraints Γ on the states of Δ. The constraints go to the end, the states that they fix go to the
 * front, and the next step works on what lies between.
 */
public class EvenReduction {
    final Ranks ranks;

    /** The first row of the central subpencil. */
    int from;

    /** The order of its leading block, outside which N is zero. */
    int dynamic;

    Mat n;

    private final StructuredPencil pencil;
    private final Star star;
    private final KroneckerCount count = new KroneckerCount();
    private final double normOfN;
    private final double normOfM;
    private Mat m;
    private Mat u;

    /** The row after the central subpencil. */
    private int to;

    /** The order of Σ. */
    private int algebraic;

    /** By how much the steps so far have magnified rounding errors. */
    private double growth = 1;

    /** Δ's singular values, which tell how errors in N turn its null space. None if exact zeros gave that. */
    private double[] relativeValuesOfN = {};

    /** For a pencil whose matrices carry rounding errors relative to these norms. */
    public EvenReduction(StructuredPencil pencil, double normOfN, double normOfM, Ranks ranks) {
        this.pencil = pencil;
        this.normOfN = normOfN;
        this.normOfM = normOfM;
        this.ranks = ranks;
        star = new Star(pencil.conjugates());
        n = Mat.of(pencil.n());
        m = Mat.of(pencil.m());
        u = eye(pencil.order());
        to = pencil.order();
        dynamic = to;
    }

    public final StaircaseForm run(SolveContext context) {
        int fixed = to;
        for (int step = 1; fixed > 0; step++) {
            context.checkpoint();
            compressN(step, fixed);
            int nullity = to - from - dynamic;
            int arrived = nullity - algebraic;
            if (step > 1) {
                count.addEvenBlocks(2 * step - 2, fixed - arrived);
            }
            double[] valuesOfSigma = arrived == 0 ? new double[0] : compressM(step);
            int constraints = nullity - algebraic;
            fixed = constraints == 0 ? 0 : separateConstraints(step, constraints, valuesOfSigma);
            count.addSingularBlocks(step - 1, constraints - fixed);
        }
        StructuredPencil form = pencil.withMatrices(
                star.structured(n, pencil.signOfN()).toMatrix(),
                star.structured(m, pencil.signOfM()).toMatrix());
        return new StaircaseForm(u.toMatrix(), form, from, to, count.structure(dynamic), ranks.report(context));
    }

    /** Makes the leading block nonsingular. Taking so many states off a nonsingular block cost it no more in rank. */
    void compressN(int step, int removed) {
        Mat block = n.block(from, from + dynamic, from, from + dynamic);
        double[] values = paired(block.singularValues(), pencil.signOfN());
        int rank = ranks.decide("N, step " + step, values, normOfN, i -> growth, dynamic - removed);
        relativeValuesOfN = new double[0];
        if (rank < dynamic) {
            var kernel = NullSpace.of(block, dynamic - rank);
            transform(from, kernel.basis());
            n = cleared(n, from, to, from + rank, to);
            relativeValuesOfN = relative(values, kernel.values().length, normOfN);
        }
        dynamic = rank;
    }

    /** Changes the leading block's basis. The constraints act on the first so many columns of this unitary one. */
    void moveToFront(Mat basis, int fixed, int step, double errors) {
        transform(from, basis);
        dynamic -= fixed;
    }

    /** The congruence that acts on the rows from the given one on. */
    final void transform(int first, Mat q) {
        int last = first + q.rows();
        UnaryOperator<Mat> onColumns =
                x -> x.with(0, first, x.columns(first, last).times(q));
        UnaryOperator<Mat> onRows = x -> x.with(first, 0, star.of(q).times(x.rows(first, last)));
        n = onRows.apply(onColumns.apply(n));
        m = onRows.apply(onColumns.apply(m));
        u = onColumns.apply(u);
    }

    /** Gives the two singular values of each pair the same size, where the structure has them come in pairs. */
    final double[] paired(double[] values, int sign) {
        if (!comeInPairs(sign)) {
            return values;
        }
        var paired = new double[values.length];
        Arrays.setAll(paired, i -> (i ^ 1) < values.length ? values[i & ~1] : 0);
        return paired;
    }

    private boolean comeInPairs(int sign) {
        return sign < 0 && !(star.conjugates() && pencil.isComplex());
    }

    /** Finds Σ, counts the blocks of odd size that end here, and returns Σ's singular values. */
    private double[] compressM(int step) {
        int first = from + dynamic;
        SvdFactors svd = m.block(first, to, first, to).fullSvd();
        double[] turning = Sizes.ofRows(turned(star.of(svd.v()).times(m.rows(first, to))));
        double[] values = paired(svd.values(), pencil.signOfM());
        int partner = comeInPairs(pencil.signOfM()) ? 1 : 0;
        int rank = ranks.decide(
                "M on the null space of N, step " + step,
                values,
                normOfM,
                i -> growth * (1 + Math.max(turning[i], turning[Math.min(i ^ partner, turning.length - 1)])),
                algebraic);
        if (rank < to - first) {
            transform(first, svd.v());
            m = cleared(m, first, to, first + rank, to);
        }
        algebraic = rank;
        if (pencil.isComplex() ? star.conjugates() : pencil.signOfM() > 0) {
            int positive = positiveEigenvalues(m.block(first, first + rank, first, first + rank));
            count.addOddBlocks(2 * step - 1, positive, rank - positive, 0);
        } else {
            count.addOddBlocks(2 * step - 1, 0, 0, rank);
        }
        return Arrays.copyOf(values, rank);
    }

    /** Finds Γ, shrinks the central subpencil, and returns Γ's order. */
    private int separateConstraints(int step, int constraints, double[] valuesOfSigma) {
        int first = to - constraints;
        int end = from + dynamic;
        Mat bySigma = m.block(from, end, end, first).scaleColumns(reciprocals(valuesOfSigma));
        double errors = growth * (1 + Sizes.typical(turned(m.rows(from, end))) + Sizes.typical(bySigma));
        SvdFactors svd = m.block(from, end, first, to).fullSvd();
        int fixed = ranks.decide("the constraints, step " + step, svd.values(), normOfM, errors);
        if (fixed > 0) {
            growth = errors * (1 + 1 / relative(svd.values(), fixed, normOfM)[fixed - 1]);
            transform(first, svd.v());
            moveToFront(star.of(svd.u().h()), fixed, step, growth);
        }
        m = cleared(cleared(m, from + fixed, end, first, to), from, end, first + fixed, to);
        from += fixed;
        to = first;
        return fixed;
    }

    /** Of a Hermitian Σ, or of Σ/i for a skew-Hermitian one. */
    private int positiveEigenvalues(Mat sigma) {
        Mat hermitian = pencil.signOfM() > 0 ? sigma : sigma.times(Complex.imaginary(-1));
        return (int) Arrays.stream(hermitian.symmetricEigenvalues())
                .filter(value -> value > 0)
                .count();
    }

    /** X with a block and its mirror image set to zero. */
    private static Mat cleared(Mat x, int fromRow, int toRow, int fromColumn, int toColumn) {
        Mat zero = zeros(toRow - fromRow, toColumn - fromColumn);
        return x.with(fromRow, fromColumn, zero).with(fromColumn, fromRow, zero.t());
    }

    /** What errors in N, through its null space, do to these rows of M, relative to M. */
    private Mat turned(Mat rowsOfM) {
        return rowsOfM.columns(from, from + relativeValuesOfN.length)
                .scaleColumns(reciprocals(relativeValuesOfN))
                .times(normOfM == 0 ? 0 : 1 / normOfM);
    }

    /** The first singular values over the typical one of a matrix of this norm. */
    private double[] relative(double[] values, int rank, double norm) {
        double typical = norm / Math.sqrt(pencil.order());
        return Arrays.stream(values, 0, rank).map(value -> value / typical).toArray();
    }
}
