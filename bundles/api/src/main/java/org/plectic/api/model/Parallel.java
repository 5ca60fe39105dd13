package org.plectic.api.model;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.plectic.api.InvalidInputException;
import org.plectic.api.matrix.Matrix;

/** Connects two models in parallel. */
final class Parallel {
    private Parallel() {}

    static StateSpace connect(StateSpace first, StateSpace second, int sign) {
        requireCompatible(first, second);
        int n = first.states();
        boolean sparse = first.a().isSparse() || second.a().isSparse();
        DMatrixRMaj d = first.d().dense();
        CommonOps_DDRM.addEquals(d, sign, second.d().dense());
        StateSpace both = StateSpace.of(
                        joined(first.a(), second.a(), n, n, 1, sparse),
                        joined(first.b(), second.b(), n, 0, 1, false),
                        joined(first.c(), second.c(), 0, n, sign, false),
                        Matrix.of(d))
                .withTime(first.time())
                .withNames(new SignalNames(first.names().inputs(), first.names().outputs(), List.of()));
        return first.isDescriptor() || second.isDescriptor()
                ? both.withE(joined(first.eOrIdentity(), second.eOrIdentity(), n, n, 1, sparse))
                : both;
    }

    private static void requireCompatible(StateSpace first, StateSpace second) {
        if (first.inputs() != second.inputs() || first.outputs() != second.outputs()) {
            throw new InvalidInputException("The two models differ in their outputs and inputs: "
                    + first.d().shape() + " and " + second.d().shape() + ".");
        }
        TimeBase mine = first.time();
        TimeBase theirs = second.time();
        if (mine.period() != theirs.period()) {
            throw new InvalidInputException("The two models differ in dt: " + mine.dt() + " and " + theirs.dt() + ".");
        }
        if (mine.nu() != theirs.nu()) {
            throw new InvalidInputException("The two models differ in nu: " + mine.nu() + " and " + theirs.nu() + ".");
        }
    }

    /** The first matrix in the top left corner, and sign times the second from the given row and column on. */
    private static Matrix joined(Matrix first, Matrix second, int row, int column, int sign, boolean sparse) {
        int rows = row + second.rows();
        int columns = column + second.columns();
        if (sparse) {
            var entries =
                    new DMatrixSparseTriplet(rows, columns, Math.toIntExact(first.nonZeros() + second.nonZeros()));
            addEntries(first.sparse(), entries, 0, 0, 1);
            addEntries(second.sparse(), entries, row, column, sign);
            return Matrix.of(entries);
        }
        DMatrixRMaj whole = Matrix.zeros(rows, columns).dense();
        insert(first, whole, 0, 0, 1);
        insert(second, whole, row, column, sign);
        return Matrix.of(whole);
    }

    private static void addEntries(DMatrixSparseCSC part, DMatrixSparseTriplet whole, int row, int column, int sign) {
        for (int j = 0; j < part.numCols; j++) {
            for (int k = part.col_idx[j]; k < part.col_idx[j + 1]; k++) {
                whole.addItem(row + part.nz_rows[k], column + j, sign * part.nz_values[k]);
            }
        }
    }

    private static void insert(Matrix part, DMatrixRMaj whole, int row, int column, int sign) {
        for (int i = 0; i < part.rows(); i++) {
            for (int j = 0; j < part.columns(); j++) {
                whole.unsafe_set(row + i, column + j, sign * part.get(i, j));
            }
        }
    }
}
