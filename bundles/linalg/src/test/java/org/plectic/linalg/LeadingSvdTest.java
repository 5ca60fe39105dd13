package org.plectic.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeadingSvdTest {
    @ParameterizedTest
    @CsvSource({"40, 40, 0.5", "50, 30, 0.9", "30, 50, 0.7", "40, 40, 1", "40, 40, 0.01"})
    void theLeadingTripletsAreThoseThatTheMatrixWasBuiltFrom(int rows, int columns, double decay) {
        int k = Math.min(rows, columns);
        double[] sigma = IntStream.range(0, k)
                .mapToDouble(i -> Math.pow(decay, i - i % 2))
                .toArray();
        DMatrixRMaj a = Dense.timesTranspose(Dense.scaleColumns(basis(rows, k, 1), sigma), basis(columns, k, 2));
        Svd svd = Svd.partial(a, 9);
        assertArrayEquals(sigma, svd.values(), 1e-14);
        DMatrixRMaj core =
                Dense.transposeTimes(Blocks.columns(svd.u(), 0, 9), Dense.times(a, Blocks.columns(svd.v(), 0, 9)));
        assertEquals(0, Norms.maxAbs(Dense.minus(core, Dense.diagonal(Arrays.copyOf(sigma, 9)))), 1e-13);
        assertTrue(decay < 0.5 || svd.u().numCols == 9, "inverse iteration has answered");
    }

    private static DMatrixRMaj basis(int rows, int columns, long seed) {
        return Qr.of(RandomMatrices_DDRM.rectangle(rows, columns, -1, 1, new Random(seed)))
                .thinQ();
    }
}
