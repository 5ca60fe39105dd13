package org.plectic.io.model;

import java.util.Optional;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;
import org.plectic.api.matrix.Require;
import org.plectic.api.model.StateSpace;
import org.plectic.io.core.SparseEntries;

/** The model Mẍ + Eẋ + Kx = Bu, y = Cx + Du, with the states (x, ẋ). Where there is no E, a square D is the damping. */
final class SecondOrder {
    private SecondOrder() {}

    static StateSpace realize(Variables given) {
        Matrix mass = Require.square("M", Require.real("M", given.get("M")));
        int n = mass.rows();
        Matrix stiffness = likeMass("K", given.get("K"), n);
        Matrix b = Shorthands.withRows(Require.real("B", Models.needed(given, "B")), n);
        Matrix c = Shorthands.withColumns(Require.real("C", Models.needed(given, "C")), n);
        Require.shape("B", b, n, b.columns(), "with a row for each row of M");
        Require.shape("C", c, c.rows(), n, "with a column for each column of M");

        Optional<Matrix> d = given.find("D");
        Optional<Matrix> e = given.find("E").filter(matrix -> !matrix.isEmpty());
        boolean dampedByD = e.isEmpty()
                && d.filter(matrix -> matrix.rows() == n && matrix.columns() == n)
                        .isPresent();
        if (e.isEmpty() && d.isEmpty() && c.rows() == n) {
            throw new InvalidInputException(
                    "there is no damping D or E, and the square C could be it; if so, say --map D=C"
                            + " and name the output matrix with --map C=NAME, and if not, add D = 0");
        }
        Matrix damping = dampedByD
                ? likeMass("D", d.get(), n)
                : e.map(matrix -> likeMass("E", matrix, n)).orElse(Matrix.identity(0));

        Matrix identity = Matrix.identity(n);
        boolean sparse = mass.isSparse() || stiffness.isSparse();
        Matrix a = new Assembly(2 * n, 2 * n)
                .put(0, n, 1, identity)
                .put(n, 0, -1, stiffness)
                .put(n, n, -1, damping)
                .matrix(sparse);
        return StateSpace.of(
                        a,
                        new Assembly(2 * n, b.columns()).put(n, 0, 1, b).matrix(b.isSparse()),
                        new Assembly(c.rows(), 2 * n).put(0, 0, 1, c).matrix(c.isSparse()),
                        Shorthands.feedthrough(dampedByD ? Optional.empty() : d, c.rows(), b.columns()))
                .withE(new Assembly(2 * n, 2 * n)
                        .put(0, 0, 1, identity)
                        .put(n, n, 1, mass)
                        .matrix(sparse));
    }

    private static Matrix likeMass(String name, Matrix matrix, int n) {
        return Require.shape(name, Require.real(name, matrix), n, n, "like M");
    }

    /** A matrix of blocks. */
    private static final class Assembly {
        private final SparseEntries entries;

        Assembly(int rows, int columns) {
            entries = new SparseEntries(rows, columns, 0);
        }

        Assembly put(int row, int column, int sign, Matrix block) {
            SparseEntries.of(block)
                    .forEach((i, j, re, im) -> entries.add((long) row + i, (long) column + j, sign * re, 0));
            return this;
        }

        Matrix matrix(boolean sparse) {
            return sparse ? entries.matrix() : Matrix.of(entries.matrix().dense());
        }
    }
}
