package org.plectic.commands.equations;

import java.util.Optional;
import org.plectic.api.InvalidInputException;
import org.plectic.api.io.Variables;
import org.plectic.api.matrix.Matrix;

/** The variables of a file, read as the matrices of an equation. */
final class EquationFile {
    private final Variables variables;

    EquationFile(Variables variables) {
        this.variables = variables;
    }

    Matrix get(String name) {
        return variables.get(name);
    }

    /** An empty matrix stands for the default, as in MATLAB. */
    Optional<Matrix> find(String name) {
        return variables.find(name).filter(matrix -> !matrix.isEmpty());
    }

    /** A matrix with so many rows. A flat list is read as a row, so it is turned where only a column fits. */
    static Matrix withRows(int rows, Matrix matrix) {
        return rows > 1 && matrix.rows() == 1 && matrix.columns() == rows ? matrix.transpose() : matrix;
    }

    /** Like {@link #withRows}, for columns. */
    static Matrix withColumns(int columns, Matrix matrix) {
        return columns > 1 && matrix.columns() == 1 && matrix.rows() == columns ? matrix.transpose() : matrix;
    }

    /** Whether the file holds a sampling period. */
    boolean isSampled() {
        return find("dt").filter(dt -> !dt.isZero()).isPresent()
                || find("Ts").filter(dt -> !dt.isZero()).isPresent();
    }

    /** The complaint about a file that has neither of two matrices. */
    static InvalidInputException neither(String name, String other, String relation) {
        return new InvalidInputException("There is no matrix " + name + ", and no " + other + " for " + relation
                + "; if one has another name, say so with --map " + name + "=NAME.");
    }
}
