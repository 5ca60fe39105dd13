package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Samples.adjoint;
import static org.plectic.linalg.Samples.assertClose;
import static org.plectic.linalg.Samples.assertOrthonormal;
import static org.plectic.linalg.Samples.diagonal;
import static org.plectic.linalg.Samples.product;
import static org.plectic.linalg.Samples.transposed;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.matrix.Complex;

class EigenvaluesTest {
    private final Samples samples = new Samples(3);

    private static void assertDecomposes(DMatrixRMaj a, RealSchur schur) {
        assertOrthonormal(schur.q());
        assertClose(a, product(schur.q(), schur.t(), transposed(schur.q())));
        assertArrayEquals(Blocks.upperPart(schur.t(), -1).data, schur.t().data, 0);
        assertArrayEquals(
                Dense.diagonalOf(schur.t()),
                schur.eigenvalues().stream().mapToDouble(Complex::re).toArray(),
                1e-14);
    }

    private static void assertStableFirst(List<Complex> values) {
        assertTrue(values.stream().dropWhile(value -> value.re() < 0).allMatch(value -> value.re() >= 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 15})
    void realSchurFormReordersAndTransposes(int n) {
        DMatrixRMaj a = samples.real(n, n);
        var schur = RealSchur.of(a).reordered(value -> value.re() < 0);
        assertDecomposes(a, schur);
        assertStableFirst(schur.eigenvalues());
        assertDecomposes(transposed(a), schur.transposed());
        assertEquals(
                CommonOps_DDRM.trace(a),
                RealSchur.eigenvaluesOf(a).stream().mapToDouble(Complex::re).sum(),
                1e-12);
    }

    @Test
    void eigenvectorsOfARealMatrix() {
        DMatrixRMaj a = samples.real(9, 9);
        var schur = RealSchur.of(a);
        ZMatrixRMaj right = schur.rightEigenvectors();
        ZMatrixRMaj left = adjoint(schur.leftEigenvectors());
        assertEquals(3, Norms.frobenius(right), 1e-13);
        assertClose(product(ComplexDense.complex(a), right), product(right, diagonal(schur.eigenvalues())));
        assertClose(product(left, ComplexDense.complex(a)), product(diagonal(schur.eigenvalues()), left));
    }

    @Test
    void blockSchurFormFindsTheBlocksOfAPermutedMatrix() {
        DMatrixRMaj symmetric = Dense.symmetricPart(samples.real(3, 3));
        DMatrixRMaj rest = Blocks.blockDiagonal(samples.real(4, 4), Dense.diagonal(1e-20));
        int[] order = {5, 0, 7, 2, 4, 6, 1, 3};
        DMatrixRMaj a =
                Blocks.select(Blocks.twoByTwo(symmetric, samples.real(3, 5), Dense.zeros(5, 3), rest), order, order);
        var blocks = BlockSchur.of(a);
        assertDecomposes(a, blocks.schur());
        assertEquals(1e-20, blocks.blockNorms()[blocks.schur().eigenvalues().indexOf(Complex.real(1e-20))]);
    }

    /** The larger order takes the multishift iteration. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 12, 104})
    void generalizedSchurFormReorders(int n) {
        DMatrixRMaj a = samples.real(n, n);
        DMatrixRMaj e = samples.real(n, n);
        var qz = GeneralizedSchur.of(a, e).reordered(value -> value.re() < 0);
        assertOrthonormal(qz.z());
        assertClose(product(a, qz.z()), product(qz.q(), qz.s()));
        assertClose(product(e, qz.z()), product(qz.q(), qz.t()));
        assertStableFirst(qz.eigenvalues());
    }

    @Test
    void eigenvectorsAndInfiniteEigenvaluesOfAPencil() {
        DMatrixRMaj a = samples.real(8, 8);
        DMatrixRMaj e = samples.real(8, 8);
        var qz = GeneralizedSchur.of(a, e);
        ZMatrixRMaj right = qz.rightEigenvectors();
        ZMatrixRMaj left = adjoint(qz.leftEigenvectors());
        ZMatrixRMaj values = diagonal(qz.eigenvalues());
        assertClose(product(ComplexDense.complex(a), right), product(ComplexDense.complex(e), right, values));
        assertClose(product(left, ComplexDense.complex(a)), product(values, left, ComplexDense.complex(e)));
        assertEquals(
                List.of(Complex.real(2), Complex.real(Double.POSITIVE_INFINITY)),
                GeneralizedSchur.eigenvaluesOf(Dense.diagonal(4, 1), Dense.diagonal(2, 0)));
    }

    @Test
    void hessenbergAndSymmetricForms() {
        DMatrixRMaj a = samples.real(9, 9);
        var form = Hessenberg.of(a);
        assertClose(a, product(form.q(), Blocks.upperPart(form.h(), -1), transposed(form.q())));
        assertClose(product(transposed(form.q()), a), form.qTransposeTimes(a));
        DMatrixRMaj symmetric = Dense.symmetricPart(a);
        var eigen = SymmetricEigen.of(symmetric);
        assertClose(symmetric, product(eigen.vectors(), Dense.diagonal(eigen.values()), transposed(eigen.vectors())));
        assertArrayEquals(Arrays.stream(eigen.values()).sorted().toArray(), SymmetricEigen.valuesOf(symmetric), 1e-13);
    }

    @Test
    void complexForms() {
        ZMatrixRMaj a = samples.complex(8, 8);
        ZMatrixRMaj e = samples.complex(8, 8);
        var schur = ComplexSchur.of(a).reordered(value -> value.re() < 0);
        assertClose(a, product(schur.q(), schur.t(), adjoint(schur.q())));
        assertStableFirst(schur.eigenvalues());
        assertClose(
                product(a, schur.rightEigenvectors()),
                product(schur.rightEigenvectors(), diagonal(schur.eigenvalues())));
        var qz = ComplexGeneralizedSchur.of(a, e).reordered(value -> value.re() < 0);
        assertClose(a, product(qz.q(), qz.s(), adjoint(qz.z())));
        assertStableFirst(qz.eigenvalues());
        assertClose(product(a, qz.rightEigenvectors()), product(e, qz.rightEigenvectors(), diagonal(qz.eigenvalues())));
        ZMatrixRMaj hermitian = product(a, adjoint(a));
        var eigen = HermitianEigen.of(hermitian);
        ZMatrixRMaj values = ComplexDense.complex(Dense.diagonal(eigen.values()));
        assertClose(hermitian, product(eigen.vectors(), values, adjoint(eigen.vectors())));
    }

    @Test
    void triangularSylvesterEquationsAcrossSeveralBlocks() {
        DMatrixRMaj a = RealSchur.of(Dense.shifted(samples.real(41, 41), -12)).t();
        DMatrixRMaj b = RealSchur.of(Dense.shifted(samples.real(23, 23), -12)).t();
        DMatrixRMaj x = samples.real(41, 23);
        assertClose(x, TriangularSylvester.solve(a, b, Dense.plus(product(a, x), product(x, b))));
        assertClose(x, TriangularSylvester.discrete(a, b).solve(Dense.minus(product(a, x, transposed(b)), x)));
        DMatrixRMaj y = Dense.symmetricPart(samples.real(41, 41));
        assertClose(
                y,
                TriangularSylvester.continuous(a, a)
                        .solveSymmetric(Dense.plus(product(a, y), product(y, transposed(a)))));
    }
}
