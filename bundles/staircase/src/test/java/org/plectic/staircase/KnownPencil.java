package org.plectic.staircase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plectic.linalg.Blocks.block;
import static org.plectic.linalg.Blocks.blockDiagonal;
import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Blocks.reverseRows;
import static org.plectic.linalg.Blocks.rows;
import static org.plectic.linalg.Blocks.twoByTwo;
import static org.plectic.linalg.Dense.identity;
import static org.plectic.linalg.Dense.scaled;
import static org.plectic.linalg.Dense.transpose;
import static org.plectic.linalg.Dense.zeros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.staircase.KroneckerStructure;
import org.plectic.api.staircase.StructuredPencil;
import org.plectic.linalg.ComplexGeneralizedSchur;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;
import org.plectic.staircase.even.Star;
import org.plectic.testkit.Seeded;

/** A pencil that is built from random Kronecker blocks and hidden by a congruence. */
final class KnownPencil {
    final StructuredPencil pencil;
    final KroneckerStructure structure;
    final List<Complex> eigenvalues;

    private final List<DMatrixRMaj> blocksOfN = new ArrayList<>();
    private final List<DMatrixRMaj> blocksOfM = new ArrayList<>();
    private final int signOfN;
    private final int signOfM;

    /** Any of the four pairs of signs, real, complex with conjugation, or complex without. */
    KnownPencil(Seeded seeded, int largestBlock, boolean singular) {
        Random random = seeded.random();
        signOfN = random.nextInt(3) == 0 ? 1 : -1;
        signOfM = random.nextInt(3) == 0 ? -1 : 1;
        int field = random.nextInt(3);
        DMatrixRMaj dynamics = scaled(0.5, seeded.gaussian(1 + random.nextInt(4), 4));
        dynamics = columns(dynamics, 0, dynamics.numRows);
        addPair(identity(dynamics.numRows), dynamics);
        eigenvalues = RealSchur.eigenvaluesOf(dynamics).stream()
                .flatMap(value -> Stream.of(value, value.times(signOfN * signOfM)))
                .toList();

        var blocks = new ArrayList<KroneckerStructure.InfiniteBlock>();
        for (int k = random.nextInt(4); k > 0; k--) {
            int size = 1 + random.nextInt(largestBlock);
            boolean signed = size % 2 == 1 && field != 2 && (signOfM > 0 || field == 1);
            if (size % 2 == 1 && signOfM > 0) {
                int sign = random.nextBoolean() ? 1 : -1;
                addOddBlock(size, sign);
                blocks.add(new KroneckerStructure.InfiniteBlock(size, signed ? sign : 0));
            } else {
                addPair(block(identity(size + 1), 1, size + 1, 0, size), identity(size));
                blocks.add(new KroneckerStructure.InfiniteBlock(size, signed ? -1 : 0));
                blocks.add(new KroneckerStructure.InfiniteBlock(size, signed ? 1 : 0));
            }
        }
        blocks.sort(Comparator.comparingInt(KroneckerStructure.InfiniteBlock::size)
                .thenComparingInt(KroneckerStructure.InfiniteBlock::sign));
        List<Integer> indices = random.ints(singular ? 1 + random.nextInt(3) : 0, 0, 4)
                .sorted()
                .boxed()
                .toList();
        indices.forEach(k -> addPair(rows(identity(k + 1), 0, k), rows(identity(k + 1), 1, k + 1)));
        structure = new KroneckerStructure(eigenvalues.size(), blocks, indices);
        pencil = hidden(seeded, field);
    }

    private StructuredPencil hidden(Seeded seeded, int field) {
        int order = structure.order();
        Mat x = field == 0
                ? Mat.of(seeded.conditioned(order, 3))
                : Mats.complex(Mat.of(seeded.gaussian(order, order)), Mat.of(seeded.gaussian(order, order)))
                        .qr()
                        .fullQ();
        boolean conjugate = field != 2;
        Function<List<DMatrixRMaj>, Mat> hide =
                blocks -> new Star(conjugate).congruence(Mat.of(blockDiagonal(blocks.toArray(DMatrixRMaj[]::new))), x);
        return StructuredPencil.of(
                hide.apply(blocksOfN).toMatrix(), hide.apply(blocksOfM).toMatrix(), signOfN, signOfM, conjugate);
    }

    /** The block λN − M beside its mirror image. */
    private void addPair(DMatrixRMaj n, DMatrixRMaj m) {
        DMatrixRMaj top = zeros(n.numRows, n.numRows);
        DMatrixRMaj bottom = zeros(n.numCols, n.numCols);
        blocksOfN.add(twoByTwo(top, n, scaled(signOfN, transpose(n)), bottom));
        blocksOfM.add(twoByTwo(top, m, scaled(signOfM, transpose(m)), bottom));
    }

    private void addOddBlock(int size, int sign) {
        DMatrixRMaj n = zeros(size, size);
        for (int i = 0; i < size / 2; i++) {
            n.set(i, size - 2 - i, 1);
            n.set(size - 2 - i, i, signOfN);
        }
        blocksOfN.add(n);
        blocksOfM.add(scaled(sign, reverseRows(identity(size))));
    }

    /** The eigenvalues of λN − M must be these. */
    static void assertSpectrum(List<Complex> expected, Matrix n, Matrix m, double tolerance) {
        var found = new ArrayList<>(ComplexGeneralizedSchur.eigenvaluesOf(m.complex(), n.complex()));
        assertEquals(expected.size(), found.size());
        for (Complex value : expected) {
            Complex nearest = Collections.min(
                    found,
                    Comparator.comparingDouble(other -> other.minus(value).abs()));
            found.remove(nearest);
            assertEquals(0, nearest.minus(value).abs(), tolerance * (1 + value.abs()), "the eigenvalue " + value);
        }
    }
}
