package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plectic.linalg.Samples.adjoint;
import static org.plectic.linalg.Samples.assertClose;
import static org.plectic.linalg.Samples.assertOrthonormal;
import static org.plectic.linalg.Samples.product;
import static org.plectic.linalg.Samples.transposed;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plectic.api.NotConvergedException;

class FactorizationsTest {
    private final Samples samples = new Samples(2);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 110})
    void luSolvesFromEitherSide(int n) {
        DMatrixRMaj a = samples.real(n, n);
        DMatrixRMaj b = samples.real(n, 3);
        var lu = Lu.of(a);
        assertClose(b, product(a, lu.solve(b)));
        assertClose(b, product(transposed(a), lu.solveTransposed(b)));
        assertClose(transposed(b), product(lu.solveRight(transposed(b)), a));
        assertClose(b, product(a, product(lu.inverse(), b)));
    }

    @Test
    void luKnowsDeterminantAndCondition() {
        var lu = Lu.of(Blocks.fromRows(new double[] {1, 2}, new double[] {3, 4}));
        assertEquals(-2, lu.determinantSign() * Math.exp(lu.logAbsDeterminant()), 1e-14);
        assertEquals(1.0 / 21, lu.rcond(), 1e-15);
        var singular = Lu.of(Dense.diagonal(1, 0));
        assertEquals(0, singular.rcond());
        assertThrows(NotConvergedException.class, singular::inverse);
    }

    @Test
    void choleskyOfDefiniteAndSemidefiniteMatrices() {
        DMatrixRMaj a = Dense.gram(samples.real(12, 8));
        var cholesky = Cholesky.of(a).orElseThrow();
        assertClose(a, product(cholesky.lower(), cholesky.upper()));
        assertClose(Dense.identity(8), product(a, cholesky.inverse()));
        assertEquals(Math.log(CommonOps_DDRM.det(a)), cholesky.logDeterminant(), 1e-12);
        assertTrue(Cholesky.of(Dense.diagonal(1, -1)).isEmpty());
        DMatrixRMaj thin = Dense.gram(samples.real(3, 8));
        DMatrixRMaj z = Cholesky.semidefiniteFactor(thin, 1e-13);
        assertEquals(3, z.numCols);
        assertClose(thin, product(z, transposed(z)));
    }

    @Test
    void triangularOperatorsReadOneTriangle() {
        DMatrixRMaj full = Dense.shifted(samples.real(7, 7), 4);
        DMatrixRMaj upper = Blocks.upperPart(full, 0);
        for (DMatrixRMaj b : List.of(samples.real(7, 1), samples.real(7, 7))) {
            assertClose(b, product(upper, Triangular.upper(full).solve(b)));
            assertClose(
                    b,
                    product(
                            transposed(upper),
                            Triangular.upper(full).transposed().solve(b)));
            assertClose(
                    b,
                    product(
                            upper,
                            Triangular.lower(transposed(full)).transposed().solve(b)));
            assertClose(product(upper, b), Triangular.upper(full).times(b));
            assertClose(product(transposed(b), upper), Triangular.upper(full).timesRight(transposed(b)));
        }
        assertEquals(0.25, Triangular.upper(Dense.diagonal(4, 1)).rcond());
    }

    @ParameterizedTest
    @CsvSource({"9,4", "4,9", "6,6", "1,1", "0,3", "3,0"})
    void orthogonalFactorizationsOfAnyShape(int rows, int columns) {
        DMatrixRMaj a = samples.real(rows, columns);
        var qr = Qr.pivoted(a);
        assertOrthonormal(qr.fullQ());
        assertClose(Blocks.selectColumns(a, qr.permutation()), product(qr.thinQ(), qr.r()));
        assertClose(product(qr.fullQ(), a), qr.qTimes(a));
        assertClose(product(transposed(qr.fullQ()), a), qr.qTransposeTimes(a));
        var rq = Rq.of(a);
        assertOrthonormal(rq.q());
        assertClose(a, product(rq.r(), rq.q()));
        var svd = Svd.thin(a);
        assertClose(a, product(svd.u(), Dense.diagonal(svd.values()), transposed(svd.v())));
        assertArrayEquals(svd.values(), Svd.valuesOf(a), 1e-13);
        assertEquals(columns, Svd.full(a).v().numCols);
        assertOrthonormal(Svd.full(a).u());
    }

    @Test
    void rankAndLeastSquares() {
        DMatrixRMaj thin = product(samples.real(9, 3), samples.real(3, 6));
        assertEquals(3, Qr.pivoted(thin).rank(1e-12));
        assertEquals(3, Svd.thin(thin).rank(1e-12));
        DMatrixRMaj a = samples.real(9, 4);
        DMatrixRMaj b = samples.real(9, 2);
        assertClose(
                product(transposed(a), b),
                product(transposed(a), a, Qr.pivoted(a).solve(b)));
    }

    @Test
    void complexFactorizations() {
        ZMatrixRMaj a = samples.complex(7, 7);
        ZMatrixRMaj b = samples.complex(7, 3);
        var lu = ComplexLu.of(a);
        assertClose(b, product(a, lu.solve(b)));
        assertClose(b, product(adjoint(a), lu.solveAdjoint(b)));
        assertClose(b, product(CommonOps_ZDRM.transpose(a, null), lu.solveTransposed(b)));
        assertClose(b, product(a, lu.inverse(), b));
        var qr = ComplexQr.of(b);
        assertClose(b, product(qr.thinQ(), qr.r()));
        assertClose(CommonOps_ZDRM.identity(7), product(adjoint(qr.fullQ()), qr.fullQ()));
        var svd = ComplexSvd.thin(b);
        assertClose(b, product(svd.u(), ComplexDense.complex(Dense.diagonal(svd.values())), adjoint(svd.v())));
    }

    @Test
    void scalingsUndoBadUnitsExactly() {
        DMatrixRMaj a = samples.real(4, 4);
        double[] units = {0x1p40, 1, 0x1p-30, 0x1p10};
        DMatrixRMaj skewed = Dense.scaled(units, a, Dense.reciprocals(units));
        var balancing = DiagonalBalancing.of(skewed);
        assertArrayEquals(
                Dense.scaled(Dense.reciprocals(balancing.scales()), skewed, balancing.scales()).data,
                balancing.balanced().data);
        assertTrue(Norms.frobenius(balancing.balanced()) < 3 * Norms.frobenius(a));
        DMatrixRMaj e = Dense.scaled(units, samples.real(4, 4), units);
        var equilibration = Equilibration.of(Dense.scaled(units, a, units), e);
        assertTrue(Lu.of(equilibration.applyTo(e)).rcond() > 1e-4);
    }
}
