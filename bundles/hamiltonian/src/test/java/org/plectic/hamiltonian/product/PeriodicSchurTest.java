package org.plectic.hamiltonian.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.matrix.Complex;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Hessenberg;
import org.plectic.linalg.Norms;
import org.plectic.linalg.RealSchur;
import org.plectic.linalg.RowKernels;
import org.plectic.linalg.algebra.Mat;
import org.plectic.testkit.KnownHamiltonian;
import org.plectic.testkit.Seeded;

class PeriodicSchurTest {
    private static ProductPair pairOf(DMatrixRMaj a, DMatrixRMaj b) {
        var pair = new ProductPair(a.numRows, RowKernels.plain());
        for (int i = 0; i < a.numRows; i++) {
            System.arraycopy(a.data, i * a.numRows, pair.a()[i], 0, a.numRows);
            System.arraycopy(b.data, i * a.numRows, pair.b()[i], 0, a.numRows);
        }
        return pair;
    }

    private static void assertDecomposes(DMatrixRMaj a, DMatrixRMaj b, PeriodicSchur schur) {
        DMatrixRMaj qaz = Dense.transposeTimes(schur.q(), Dense.times(a, schur.z()));
        DMatrixRMaj zbq = Dense.transposeTimes(schur.z(), Dense.times(b, schur.q()));
        DMatrixRMaj quasiTriangular = Blocks.upperPart(schur.a(), 0);
        for (int i = 0; i < a.numRows; i++) {
            if (schur.eigenvalues().get(i).im() > 0) {
                quasiTriangular.set(i + 1, i, schur.a().get(i + 1, i));
            }
        }
        assertEquals(0, Norms.frobenius(Dense.minus(qaz, quasiTriangular)), 2e-14 * Norms.frobenius(a));
        assertEquals(0, Norms.frobenius(Dense.minus(zbq, Blocks.upperPart(schur.b(), 0))), 2e-14 * Norms.frobenius(b));
    }

    @Property(tries = 30, seed = "8")
    void theFormIsBackwardStableWithZerosAndGradingInB(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int n, @ForAll @IntRange(max = 3) int small) {
        var seeded = new Seeded(seed);
        DMatrixRMaj a = Blocks.upperPart(seeded.gaussian(n, n), -1);
        DMatrixRMaj b = Blocks.upperPart(seeded.gaussian(n, n), 0);
        for (int i = 0; i < small; i++) {
            int k = seeded.random().nextInt(n);
            b.set(k, k, i == 1 ? 1e-12 : 0);
        }

        assertDecomposes(a, b, new PeriodicSchur(pairOf(a, b), () -> {}));
    }

    @Property(tries = 15, seed = "9")
    void reorderingMovesTheSelectedEigenvaluesFirst(@ForAll long seed, @ForAll @IntRange(min = 2, max = 16) int n) {
        var seeded = new Seeded(seed);
        DMatrixRMaj a = Hessenberg.of(seeded.gaussian(n, n)).h();
        DMatrixRMaj b = Mat.of(seeded.gaussian(2 * n, n)).qr().r().toReal();
        var schur = new PeriodicSchur(pairOf(a, b), () -> {});
        boolean[] selected = new boolean[n];
        IntStream.range(0, n)
                .forEach(i -> selected[i] = schur.eigenvalues().get(i).re() < 0);
        int count = schur.reorder(selected);

        assertDecomposes(a, b, schur);
        KnownHamiltonian.assertSameValues(
                RealSchur.eigenvaluesOf(Dense.times(a, b)).stream()
                        .filter(z -> z.re() < 0)
                        .toList(),
                RealSchur.eigenvaluesOf(Blocks.block(Dense.times(schur.a(), schur.b()), 0, count, 0, count)),
                1e-10);
    }

    @Example
    void earlyDeflationIsBackwardStable() {
        var seeded = new Seeded(1);
        DMatrixRMaj a = Hessenberg.of(seeded.gaussian(100, 100)).h();
        DMatrixRMaj b = Mat.of(seeded.gaussian(100, 100)).qr().r().toReal();

        assertDecomposes(a, b, new PeriodicSchur(pairOf(a, b), () -> {}));
    }

    /** Forming the product would leave the small eigenvalue no digit. */
    @Example
    void theProductIsNeverFormed() {
        var a = Blocks.fromRows(new double[][] {{1, 1}, {1, 1 + 0x1p-30}});
        var b = Blocks.fromRows(new double[][] {{1, 1}, {0, 0x1p-30}});
        List<Complex> values = PeriodicQr.eigenvalues(pairOf(a, b), () -> {});

        assertEquals(1, values.get(0).re() * values.get(1).re() / 0x1p-60, 1e-5);
    }
}
