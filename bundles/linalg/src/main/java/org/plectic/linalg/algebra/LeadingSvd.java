package org.plectic.linalg.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dbdsqr_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgebrd_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dormbr_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dstein_work;
import static org.plectic.linalg.internal.Lapack.COLUMN_MAJOR;
import static org.plectic.linalg.internal.Lapack.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.internal.Doubles;
import org.plectic.linalg.internal.Workspace;

/**
 * All singular values of a matrix, and the vectors of the largest few, at about the cost of the values alone.
 *
 * <p>The vectors of the bidiagonal form are eigenvectors of a tridiagonal matrix of twice its order (Golub and Kahan,
 * 1965), which inverse iteration finds.
 */
final class LeadingSvd {
    private static final String TASK = "The singular value decomposition";

    private final Workspace workspace;
    private final int m;
    private final int n;
    private final Doubles reflectors;
    private final Doubles leftFactors;
    private final Doubles rightFactors;
    private final double[] diagonal;
    private final double[] above;

    private LeadingSvd(Mat tall, Workspace workspace) {
        this.workspace = workspace;
        m = tall.rows();
        n = tall.columns();
        reflectors = Cells.toColumns(tall, workspace);
        leftFactors = workspace.doubles(n);
        rightFactors = workspace.doubles(n);
        Doubles d = workspace.doubles(n);
        Doubles e = workspace.doubles(n);
        check(
                TASK,
                workspace.withScratch((scratch, length) -> LAPACKE_dgebrd_work(
                        COLUMN_MAJOR, m, n, reflectors, m, d, e, leftFactors, rightFactors, scratch, length)));
        diagonal = d.toArray(n);
        above = e.toArray(n - 1);
    }

    /** For a matrix with no fewer rows than columns. Empty where inverse iteration falls short of working precision. */
    static Optional<SvdFactors> of(Mat tall, int count) {
        try (var workspace = Workspace.open()) {
            var form = new LeadingSvd(tall, workspace);
            return form.decompose(form.values(), count).filter(svd -> isAccurate(svd, tall));
        }
    }

    private double[] values() {
        Doubles values = workspace.copyOf(diagonal);
        Doubles none = workspace.doubles(1);
        check(
                TASK,
                LAPACKE_dbdsqr_work(
                        COLUMN_MAJOR,
                        (byte) 'U',
                        n,
                        0,
                        0,
                        0,
                        values,
                        workspace.copyOf(above),
                        none,
                        1,
                        none,
                        1,
                        none,
                        1,
                        workspace.doubles(4L * n)));
        return values.toArray(n);
    }

    private Optional<SvdFactors> decompose(double[] values, int count) {
        var chain = new double[2 * n - 1];
        Arrays.setAll(chain, i -> (i % 2 == 0 ? diagonal[i / 2] : above[i / 2]) / values[0]);
        var ascending = new double[count];
        Arrays.setAll(ascending, j -> values[count - 1 - j] / values[0]);
        var blocks = new int[2 * n];
        Arrays.fill(blocks, 1);
        Doubles z = workspace.doubles(2L * n * count);
        int status = LAPACKE_dstein_work(
                COLUMN_MAJOR,
                2 * n,
                workspace.copyOf(new double[2 * n]),
                workspace.copyOf(chain),
                count,
                workspace.copyOf(ascending),
                workspace.copyOf(blocks),
                workspace.copyOf(2 * n),
                z,
                2 * n,
                workspace.doubles(10L * n),
                workspace.integers(2 * n),
                workspace.integers(count));
        // An eigenvector interleaves a right and a left singular vector.
        Mat both = Cells.own(Blocks.reverseColumns(z.toMatrix(2 * n, count))).times(Math.sqrt(2));
        if (status != 0 || !both.isFinite()) {
            return Optional.empty();
        }
        Mat v = both.rows(IntStream.range(0, n).map(i -> 2 * i).toArray());
        Mat u = both.rows(IntStream.range(0, n).map(i -> 2 * i + 1).toArray());
        return Optional.of(new SvdFactors(
                reflect('Q', n, leftFactors, Mats.stacked(u, Mats.zeros(m - n, count))),
                values,
                reflect('P', m, rightFactors, v)));
    }

    private Mat reflect(char side, int otherOrder, Doubles factors, Mat vectors) {
        Doubles columns = Cells.toColumns(vectors, workspace);
        int rows = vectors.rows();
        check(
                TASK,
                workspace.withScratch((scratch, length) -> LAPACKE_dormbr_work(
                        COLUMN_MAJOR,
                        (byte) side,
                        (byte) 'L',
                        (byte) 'N',
                        rows,
                        vectors.columns(),
                        otherOrder,
                        reflectors,
                        m,
                        factors,
                        columns,
                        rows,
                        scratch,
                        length)));
        return Cells.fromColumns(columns, rows, vectors.columns(), false);
    }

    private static boolean isAccurate(SvdFactors svd, Mat a) {
        double[] sigma = Arrays.copyOf(svd.values(), svd.u().columns());
        double right = a.times(svd.v()).minus(svd.u().scaleColumns(sigma)).maxAbs();
        double left = a.t().times(svd.u()).minus(svd.v().scaleColumns(sigma)).maxAbs();
        return Math.max(left, right) <= Rounding.ofReduction(Math.sqrt(a.rows()) * sigma[0])
                && Stream.of(svd.u(), svd.v())
                        .allMatch(basis -> basis.t().times(basis).shifted(-1).maxAbs() <= 1e-11);
    }
}
