package org.plectic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plectic.api.hamiltonian.HamiltonianMatrix;
import org.plectic.api.matrix.Complex;
import org.plectic.api.matrix.Matrix;
import org.plectic.linalg.Blocks;
import org.plectic.linalg.Dense;
import org.plectic.linalg.algebra.Mat;
import org.plectic.linalg.algebra.Mats;

/** A dense Hamiltonian matrix with eigenvalues that are known by construction. */
public record KnownHamiltonian(HamiltonianMatrix h, List<Complex> eigenvalues) {
    /** Of order 2n, with so many pairs on the imaginary axis. */
    public static KnownHamiltonian of(Seeded seeded, int n, int imaginary) {
        var h = new DMatrixRMaj(2 * n, 2 * n);
        var half = new ArrayList<Complex>();
        int rest = n - imaginary;
        var a = new DMatrixRMaj(n, n);
        for (int k = 0; k < rest; k++) {
            double re = -0.3 - 5.0 * k / n;
            a.set(k, k, re);
            if (k % 3 == 0 && k + 1 < rest) {
                double im = seeded.uniform(0.2, 5);
                Blocks.setBlock(a, k, k, new DMatrixRMaj(new double[][] {{re, im}, {-im, re}}));
                half.addAll(List.of(new Complex(re, im), new Complex(re, -im)));
                k++;
            } else {
                half.add(Complex.real(re));
            }
        }
        Blocks.setBlock(h, 0, 0, a);
        Blocks.setBlock(h, n, n, Dense.negated(Dense.transpose(a)));
        Blocks.setBlock(h, 0, n, Dense.scaled(1 / Math.sqrt(n), seeded.symmetric(rest)));
        for (int k = rest; k < n; k++) {
            double frequency = 0.5 + k - rest;
            h.set(k, n + k, frequency);
            h.set(n + k, k, -frequency);
            half.add(Complex.imaginary(frequency));
        }
        return new KnownHamiltonian(hamiltonian(disguised(h, seeded)), withNegatives(half));
    }

    /** These numbers and their negatives. */
    public static List<Complex> withNegatives(List<Complex> half) {
        return Stream.concat(half.stream(), half.stream().map(Complex::negate)).toList();
    }

    /** A real matrix that is Hamiltonian up to rounding. */
    public static HamiltonianMatrix hamiltonian(DMatrixRMaj h) {
        return HamiltonianMatrix.of(Matrix.of(h));
    }

    /** [A G; Q −Aᵀ]. */
    public static DMatrixRMaj blocks(DMatrixRMaj a, DMatrixRMaj g, DMatrixRMaj q) {
        return Blocks.twoByTwo(a, g, q, Dense.negated(Dense.transpose(a)));
    }

    /** After a random orthogonal symplectic similarity, which comes from a complex QR decomposition. */
    public static DMatrixRMaj disguised(DMatrixRMaj matrix, Seeded seeded) {
        int n = matrix.numRows / 2;
        Mat z = Mats.complex(Mat.of(seeded.gaussian(n, n)), Mat.of(seeded.gaussian(n, n)))
                .qr()
                .fullQ();
        Mat u = Mats.blocks(z.re(), z.im(), z.im().negated(), z.re());
        return u.t().times(Mat.of(matrix).times(u)).toReal();
    }

    /** Each expected value has a computed one of its own within the distance. */
    public static void assertSameValues(List<Complex> expected, List<Complex> computed, double distance) {
        assertEquals(expected.size(), computed.size());
        var left = new ArrayList<>(computed);
        for (Complex value : expected) {
            Complex nearest = Collections.min(
                    left, Comparator.comparingDouble(other -> other.minus(value).abs()));
            assertTrue(nearest.minus(value).abs() <= distance, () -> "expected " + value + ", found " + nearest);
            left.remove(nearest);
        }
    }

    /** With λ, exactly −conj(λ) is there too. */
    public static void assertExactPairs(List<Complex> values) {
        assertSameValues(values.stream().map(z -> z.negate().conjugate()).toList(), values, 0);
    }
}
