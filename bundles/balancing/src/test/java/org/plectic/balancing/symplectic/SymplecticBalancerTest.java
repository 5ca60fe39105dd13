package org.plectic.balancing.symplectic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.hamiltonian.SkewHamiltonianMatrix;
import org.plectic.api.hamiltonian.SymplecticBalancing;
import org.plectic.api.hamiltonian.SymplecticScaling;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.Norms;
import org.plectic.testkit.KnownHamiltonian;
import org.plectic.testkit.Seeded;
import org.plectic.testkit.Solvers;

class SymplecticBalancerTest {
    private static HamiltonianMatrix hamiltonian(double[][] rows) {
        return HamiltonianMatrix.of(Matrix.of(rows));
    }

    private static DMatrixRMaj badlyScaled(DMatrixRMaj matrix, Seeded seeded) {
        int n = matrix.numRows / 2;
        double[] d = new double[2 * n];
        Arrays.setAll(d, i -> i < n ? Math.scalb(1.0, seeded.random().nextInt(121) - 60) : 1 / d[i - n]);
        return Dense.scaled(Dense.reciprocals(d), matrix, d);
    }

    @Property(tries = 25, seed = "1")
    void scalingIsExactAndUndoesBadUnits(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int n, @ForAll boolean skew) {
        var seeded = new Seeded(seed);
        DMatrixRMaj a = seeded.gaussian(n, n);
        DMatrixRMaj good = skew
                ? Blocks.twoByTwo(a, seeded.skewSymmetric(n), seeded.skewSymmetric(n), Dense.transpose(a))
                : KnownHamiltonian.blocks(a, seeded.symmetric(n), seeded.symmetric(n));
        Matrix bad = Matrix.of(badlyScaled(good, seeded));
        SymplecticScaling scaling =
                Solvers.solve(SymplecticBalancing.of(skew ? SkewHamiltonianMatrix.of(bad) : HamiltonianMatrix.of(bad)));
        Matrix balanced = scaling.apply(bad);

        assertEquals(
                0,
                Norms.maxAbs(Dense.minus(
                        balanced.dense(),
                        Dense.times(
                                scaling.left().dense(),
                                bad.dense(),
                                scaling.right().dense()))));
        assertEquals(balanced, (skew ? SkewHamiltonianMatrix.of(balanced) : HamiltonianMatrix.of(balanced)).matrix());
        assertTrue(balanced.norm() <= 2 * Norms.frobenius(good));
    }

    @Example
    void permutationIsolatesFromBothHalves() {
        HamiltonianMatrix h = hamiltonian(new double[][] {{1, 0, 0, 0}, {4, 2, 0, 7}, {5, 6, -1, -4}, {6, 0, 0, -2}});
        SymplecticScaling scaling = Solvers.solve(SymplecticBalancing.of(h).withoutScaling());
        Matrix balanced = scaling.apply(h.matrix());

        assertEquals(2, scaling.isolated());
        assertTrue(scaling.isOrthogonal());
        assertEquals(List.of(-1.0, 2.0), List.of(balanced.get(0, 0), balanced.get(1, 1)));
    }

    @Example
    void anImaginaryPartCouplesToo() {
        var h = HamiltonianMatrix.of(Matrix.of(Matrix.zeros(4, 4), Matrix.of(new double[][] {
            {0, 0x1p40, 0, 0}, {0x1p-40, 0, 0, 0}, {0, 0, 0, 0x1p-40}, {0, 0, 0x1p40, 0}
        })));
        SymplecticScaling scaling = Solvers.solve(SymplecticBalancing.of(h));

        assertEquals(0, scaling.isolated());
        assertEquals(1, scaling.apply(h.matrix()).maxAbs());
    }

    @Example
    void whatIsSmallBesideTheDiagonalIsLeftAlone() {
        HamiltonianMatrix h = hamiltonian(new double[][] {{1, 1e-3}, {1e-30, -1}});

        assertTrue(Solvers.solve(SymplecticBalancing.of(h)).isOrthogonal());
    }
}
