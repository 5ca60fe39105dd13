package org.plectic.staircase;

import static org.plectic.linalg.Blocks.columns;
import static org.plectic.linalg.Dense.minus;
import static org.plectic.linalg.Dense.times;
import static org.plectic.linalg.Dense.timesTranspose;
import static org.plectic.linalg.Dense.transpose;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.ejml.data.DMatrixRMaj;
import org.plectic.linalg.Qr;
import org.plectic.linalg.Svd;

/** Grows orthonormal bases, which are held as rows. */
final class Bases {
    private Bases() {}

    /** Orthonormal rows for what the candidates add to a basis. The rule gives the rank from the singular values. */
    static DMatrixRMaj extension(DMatrixRMaj basis, DMatrixRMaj candidates, ToIntFunction<double[]> rule) {
        Svd svd = Svd.thin(outside(basis, outside(basis, candidates)));
        int room = Math.min(basis.numCols - basis.numRows, svd.values().length);
        DMatrixRMaj added = transpose(columns(svd.v(), 0, rule.applyAsInt(Arrays.copyOf(svd.values(), room))));
        // The vector of a small singular value has lost some of its orthogonality to the basis.
        return added.numRows < 2
                ? added
                : transpose(Qr.of(transpose(outside(basis, added))).thinQ());
    }

    private static DMatrixRMaj outside(DMatrixRMaj basis, DMatrixRMaj rows) {
        return minus(rows, times(timesTranspose(rows, basis), basis));
    }
}
